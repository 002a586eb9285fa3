package dev.uncal.vtcl.internal.link;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.matching.ModelSpace;
import dev.uncal.vtcl.MachineSummary;
import dev.uncal.vtcl.VtclProvider;
import io.vavr.collection.List;

/** The provider that {@code META-INF/services} names. */
public final class DefaultVtclProvider implements VtclProvider {
    @Override
    public CompiledMachines compile(List<SourceText> files, ModelSpace model, Limits limits) {
        return MachineLinker.link(files, model.host(), limits);
    }

    @Override
    public List<MachineSummary> check(List<SourceText> files, Limits limits) {
        return MachineLinker.check(files, limits).summaries();
    }
}
