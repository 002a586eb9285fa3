package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.provenance.Routes;
import dev.uncal.runtime.internal.provenance.Witness;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The source edges behind the elements before and after a new one. The new element belongs beside them. */
public record Neighbours(Graph source, List<Integer> before, List<Integer> after) {
    /** How far to look past elements that the program itself builds. */
    private static final int REACH = 3;

    /** How far to look past edges with other labels. */
    private static final int FARTHEST = 64;

    public static Neighbours of(Evaluation today, Routes routes, Edit.Insert edit) {
        Graph view = today.view();
        Graph source = today.source().graph();

        int first = view.firstEdge(edit.source());
        int end = view.endEdge(edit.source());
        int next =
                edit.after() == Edit.Insert.FIRST ? first : edit.after() == Edit.Insert.LAST ? end : edit.after() + 1;
        Function<Integer, List<Integer>> behind =
                edge -> today.witnessesOf(edge).appendAll(routes.of(edge)).flatMap(Witness::edges);
        IntPredicate isAlike = edge -> view.label(edge).equals(edit.label())
                || (Labels.isValue(view.label(edge)) && Labels.isValue(edit.label()));
        List<Integer> before = nearest(IntStream.iterate(next - 1, edge -> edge >= first, edge -> edge - 1), isAlike)
                .flatMap(behind);
        List<Integer> after = nearest(IntStream.range(next, end), isAlike).flatMap(behind);
        boolean isOrdered = edit.label() == Label.ELEMENT
                || before.appendAll(after).exists(edge -> source.label(edge) == Label.ELEMENT);
        return isOrdered ? new Neighbours(source, before, after) : new Neighbours(source, List.empty(), List.empty());
    }

    private static List<Integer> nearest(IntStream edges, IntPredicate isAlike) {
        return List.ofAll(edges.limit(FARTHEST).filter(isAlike).limit(REACH).boxed());
    }

    public Neighbours without(int edge) {
        return new Neighbours(source, before.removeAll(edge), after.removeAll(edge));
    }

    List<Integer> edges() {
        return before.appendAll(after).distinct();
    }

    public List<Integer> leaving(int node) {
        return edges().filter(edge -> source.source(edge) == node);
    }

    boolean isStranger(int edge) {
        return !(before.isEmpty() && after.isEmpty()) && !before.contains(edge) && !after.contains(edge);
    }

    /** Where a new edge goes among its node's, as {@link Edit.Insert#after}. Anything but an element goes last. */
    public int placeAt(int node, Label label) {
        Predicate<Integer> sibling =
                edge -> source.label(edge) == label && label == Label.ELEMENT && source.source(edge) == node;
        return before.find(sibling)
                .orElse(() ->
                        after.find(sibling).map(edge -> edge == source.firstEdge(node) ? Edit.Insert.FIRST : edge - 1))
                .getOrElse(Edit.Insert.LAST);
    }
}
