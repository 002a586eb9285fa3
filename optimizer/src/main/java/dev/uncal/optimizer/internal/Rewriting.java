package dev.uncal.optimizer.internal;

import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.optimizer.internal.rule.Fusion;
import dev.uncal.optimizer.internal.rule.Omission;
import dev.uncal.optimizer.internal.rule.RewriteStep;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;

/** An optimized program, the steps that led to it, and those that were left out. */
public record Rewriting(TypedProgram program, Vector<RewriteStep> steps, Vector<Omission> omissions) {
    /** How often each kind of fusion happened; every kind has an entry. */
    public Map<Fusion, Integer> fusions() {
        return List.of(Fusion.values())
                .toSortedMap(
                        kind -> kind, kind -> steps.count(step -> step.fusion().contains(kind)));
    }
}
