package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.typing.TypedProgram;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.Vector;
import java.util.BitSet;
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
    /** The number of the code for a node without edges, which every plan has first. */
    public static final int EMPTY = 0;

    /** What a run must be able to tell afterwards. */
    public enum Purpose {
        /** The view, and the origins and witnesses of its edges. */
        GET,
        /** Also the source edges that led to each witness, which deletions and insertions need. */
        PUT,
        /** The graph of each expression, where the program has it. */
        TRACE
    }

    public static Plan of(TypedProgram program, Purpose purpose) {
        return DeepStack.call(
                () -> new PlanCompiler(purpose).plan(program.program().body()));
    }

    public boolean hasAggregates() {
        return makers.stream().anyMatch(maker -> maker instanceof Code.Primitive primitive && primitive.isAggregate());
    }

    /** The makers of the ε edges that lead to the defaults of {@code ??}. */
    public BitSet defaultEntries() {
        BitSet entries = new BitSet();
        for (Maker maker : makers) {
            if (maker instanceof Code.Branch branch && branch.hasDefault()) {
                entries.set(branch.then().id());
            }
        }
        return entries;
    }

    public Seq<Code.Match> matches() {
        return Vector.ofAll(makers.stream().filter(Code.Match.class::isInstance).map(Code.Match.class::cast));
    }

    public boolean sorts() {
        return makers.stream()
                .anyMatch(maker ->
                        maker instanceof Code.Primitive primitive && primitive.function() instanceof EdgeFunction.Sort);
    }
}
