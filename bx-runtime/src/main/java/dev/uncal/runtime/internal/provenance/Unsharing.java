package dev.uncal.runtime.internal.provenance;

import dev.uncal.lang.graph.EpsilonFree;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Unfolds a view into a tree, in which each place is an edge of its own with the origin of the shared one. */
public final class Unsharing {
    private Unsharing() {}

    /** Nothing if the tree would have more edges than given, as it would for any cycle. */
    public static Option<EpsilonFree> of(EpsilonFree shared, long mostEdges) {
        Graph view = shared.graph();
        GraphBuilder tree = new GraphBuilder(view);
        IntArrayList nodes = new IntArrayList();
        IntArrayList edgeOrigins = new IntArrayList();
        view.inputs().forEach((marker, root) -> {
            tree.setInput(marker, tree.addNode());
            nodes.add((int) root);
        });
        for (int copy = 0; copy < nodes.size(); copy++) {
            int node = nodes.getInt(copy);
            for (int edge = view.firstEdge(node); edge < view.endEdge(node); edge++) {
                tree.addEdge(copy, view.labelId(edge), tree.addNode());
                nodes.add(view.target(edge));
                edgeOrigins.add(shared.edgeOrigins()[edge]);
            }
            int own = copy;
            view.outputs(node).forEach(marker -> tree.addOutput(own, marker));
            if (edgeOrigins.size() > mostEdges) {
                return Option.none();
            }
        }
        int[] nodeOrigins =
                nodes.intStream().map(node -> shared.nodeOrigins()[node]).toArray();
        return Option.some(new EpsilonFree(tree.build(), nodeOrigins, edgeOrigins.toIntArray()));
    }
}
