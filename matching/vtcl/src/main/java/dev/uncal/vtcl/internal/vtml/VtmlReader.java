package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.internal.model.ModelStore;
import java.util.Arrays;
import java.util.List;

/** Reads VTML into a model space, in time linear in the text. */
public final class VtmlReader {
    private VtmlReader() {}

    /** Adds all that the files declare, or throws and adds nothing. Any file may refer to any other, and to the store. */
    public static void read(List<SourceText> files, ModelStore store, Limits limits) {
        List<StatementTable> outlines =
                files.stream().map(file -> StatementTable.parse(file, limits)).toList();
        if (store.count(Kind.ENTITY) > 0 || store.scopes().all().next() != Host.NONE) {
            store.atomically(() -> {
                VtmlLinker.link(outlines, store);
                return ModelStore.ROOT;
            });
            return;
        }
        // Emptying the store again undoes everything, and spares a journal that is as large as the model.
        try {
            VtmlLinker.link(outlines, store);
        } catch (UncalException failure) {
            Arrays.stream(store.contents(ModelStore.ROOT, Host.NONE).toArray()).forEach(store::delete);
            Arrays.stream(store.scopes().all().toArray()).forEach(store.scopes()::remove);
            throw failure;
        }
    }
}
