package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.spi.Source;
import dev.uncal.runtime.internal.draft.SpanningTree;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;

/** Finds the source edges to delete so that a node goes, and not only one way to it. */
final class NodeRemovals {
    private static final int NONE = -1;

    private final Source source;
    private final Graph graph;
    private final SpanningTree tree;
    private final Int2ObjectMap<List<Integer>> known = new Int2ObjectOpenHashMap<>();

    // The edges into each node, as a linked list.
    private final int[] lastInto;
    private final int[] earlierInto;

    NodeRemovals(Source source) {
        this.source = source;
        graph = source.graph();
        tree = new SpanningTree(graph);
        lastInto = new int[graph.nodeCount()];
        earlierInto = new int[graph.edgeCount()];
        Arrays.fill(lastInto, NONE);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            earlierInto[edge] = lastInto[graph.target(edge)];
            lastInto[graph.target(edge)] = edge;
        }
    }

    /** For the target of this edge. */
    List<Integer> of(int edge) {
        return known.computeIfAbsent(edge, unseen -> find(isWrapper(edge) ? tree.entry(graph.source(edge)) : edge));
    }

    /** A format that takes references along needs only the one edge. */
    private List<Integer> find(int entry) {
        List<Integer> all = List.empty();
        for (int edge = lastInto[graph.target(entry)]; edge != NONE; edge = earlierInto[edge]) {
            all = all.prepend(edge);
        }
        return all.size() == 1 || source.implied(deletion(entry)).isEmpty() ? all : List.of(entry);
    }

    /** An only edge that its node cannot be without, such as the one that names an object's class, goes with that node. */
    private boolean isWrapper(int edge) {
        int node = graph.source(edge);
        return graph.endEdge(node) - graph.firstEdge(node) == 1
                && tree.entry(node) != SpanningTree.NONE
                && source.objection(deletion(edge).appendAll(source.implied(deletion(edge))))
                        .isDefined();
    }

    private static List<Edit> deletion(int edge) {
        return List.of(new Edit.Delete(edge));
    }
}
