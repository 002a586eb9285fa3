package dev.uncal.formats.internal.tree.view;

import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.formats.internal.tree.unfold.Sharing;
import dev.uncal.formats.internal.tree.unfold.UnfoldedShape;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import java.util.function.IntPredicate;

/** Reads a JSON or YAML file as the view that it was written from. */
public final class TreeViews {
    private static final String JSON_LINES = "jsonl";

    private TreeViews() {}

    /**
     * Undoes an {@link Unfolding}, in a file that may have been edited since. Shared nodes stay copies.
     *
     * @param model a view by the same program, to show what writing did
     */
    public static Source asView(StoredGraph file, Graph model) {
        return asView(file, model, node -> true);
    }

    /**
     * As above, knowing more about a single value that was turned into an array.
     *
     * @param canBecomeArray whether a node of the model copies one from a source that has arrays. An array in place of any other
     *     node can only stand for several of its kind.
     */
    public static Source asView(StoredGraph file, Graph model, IntPredicate canBecomeArray) {
        return asView(file, model, canBecomeArray, false);
    }

    /** As above. Where a list of the source is a repeated key, a new array stands for one too. */
    public static Source asView(StoredGraph file, Graph model, IntPredicate canBecomeArray, boolean repeatsKeys) {
        if (model.root().isEmpty()) {
            return file;
        }
        GroupedGraph grouped = outlineOf(model);
        boolean hasCycles = new Sharing(grouped).hasCycles();
        UnfoldedShape top = grouped.shapeOf(grouped.root());
        boolean isOneLine = file.format().name().equals(JSON_LINES) && top != UnfoldedShape.EMPTY && !top.isArray();
        IntPredicate staysSingle = node -> grouped.degree(node) > 0
                && !grouped.isElement(grouped.graph().firstEdge(node))
                && !canBecomeArray.test(grouped.originalNode(node));
        boolean hasNoArrays = !hasCycles && repeatsKeys;
        if (!hasNoArrays && !hasCycles && !isOneLine && isWrittenAsItIs(grouped, staysSingle)) {
            return file;
        }
        return new Refolding(file, outlineOf(file.graph()), grouped, staysSingle, hasNoArrays, hasCycles)
                .run(isOneLine);
    }

    private static GroupedGraph outlineOf(Graph graph) {
        return new GroupedGraph(graph, Limits.DEFAULT.withMaxEdges(Integer.MAX_VALUE));
    }

    private static boolean isWrittenAsItIs(GroupedGraph view, IntPredicate staysSingle) {
        Graph graph = view.graph();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                boolean isPlainKey =
                        view.isSymbol(edge) && !view.isRepeat(edge) && !staysSingle.test(graph.target(edge));
                boolean isPlainValue = view.isScalar(node) && !staysSingle.test(node);
                if (!isPlainKey && !isPlainValue && !view.isElement(edge)) {
                    return false;
                }
            }
        }
        return true;
    }
}
