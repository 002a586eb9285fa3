package dev.uncal.vtcl;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.matching.ModelSpace;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.search.SearchEngine;
import dev.uncal.vtcl.internal.link.MachineLinker;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** VTCL files, checked against one model. Mistakes in them, and faults of a run, are located {@link UncalException}s. */
public final class Machine {
    private final MachineLinker linker;
    private final ModelStore store;

    private Machine(MachineLinker linker, ModelStore store) {
        this.linker = linker;
        this.store = store;
    }

    /** The first file has the machine to run; the others have machines that it uses. */
    public static Machine load(ModelSpace model, Limits limits, SourceText... files) {
        return new Machine(
                MachineLinker.link(List.of(files), new SearchEngine(model.host()), limits), (ModelStore) model.host());
    }

    /** A pattern by its name, which may start with its machine's. */
    public Pattern pattern(String name) {
        return linker.pattern(name);
    }

    /** Runs {@code main}, and gives what it printed, or where it failed. Unless it succeeds, the model stays as it was. */
    public Either<Diagnostic, String> run(RunOptions options) {
        int mark = store.journal().begin();
        boolean succeeded = false;
        try {
            Either<Diagnostic, String> outcome = linker.run(Option.none(), options);
            succeeded = outcome.isRight();
            return outcome;
        } finally {
            if (succeeded) {
                store.journal().commit();
            } else {
                store.journal().rollBack(mark);
            }
        }
    }
}
