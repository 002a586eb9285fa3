package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.typing.TypedProgram;
import io.vavr.collection.SortedMap;
import java.util.List;

/**
 * A compiled program. It is immutable, and serves any number of runs.
 *
 * @param makers by their numbers
 * @param recursions by their numbers
 * @param rootSlots the size of the outermost frame
 */
public record Plan(
        SortedMap<Marker, Code> roots,
        List<Maker> makers,
        List<Recursion> recursions,
        List<Label> constants,
        int rootSlots) {
    public static Plan of(TypedProgram program) {
        return DeepStack.call(() -> new PlanCompiler().plan(program.program().body()));
    }
}
