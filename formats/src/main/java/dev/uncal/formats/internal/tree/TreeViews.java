package dev.uncal.formats.internal.tree;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.internal.spi.Source;
import dev.uncal.lang.internal.spi.StoredGraph;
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
        if (model.root().isEmpty()) {
            return file;
        }
        Outline outline = outlineOf(model);
        boolean hasCycles = new Sharing(outline).hasCycles();
        Shape top = outline.shapeOf(outline.root());
        boolean isOneLine = file.format().name().equals(JSON_LINES) && top != Shape.EMPTY && !top.isArray();
        if (!hasCycles && !isOneLine && isWrittenAsItIs(outline)) {
            return file;
        }
        return new Refolding(file, outlineOf(file.graph()), outline, hasCycles).run(isOneLine);
    }

    private static Outline outlineOf(Graph graph) {
        return new Outline(graph, Limits.DEFAULT.withMaxEdges(Integer.MAX_VALUE));
    }

    private static boolean isWrittenAsItIs(Outline view) {
        Graph graph = view.graph();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (!(view.isScalar(node) || view.isElement(edge) || (view.isSymbol(edge) && !view.isRepeat(edge)))) {
                    return false;
                }
            }
        }
        return true;
    }
}
