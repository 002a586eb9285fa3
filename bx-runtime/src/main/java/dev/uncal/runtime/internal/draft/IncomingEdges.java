package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.util.Arrays;

/** The edges that lead into each node of a graph. */
public final class IncomingEdges {
    private static final int NONE = -1;

    // One linked list for each node.
    private final int[] last;
    private final int[] earlier;

    public IncomingEdges(Graph graph) {
        last = new int[graph.nodeCount()];
        earlier = new int[graph.edgeCount()];
        Arrays.fill(last, NONE);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            earlier[edge] = last[graph.target(edge)];
            last[graph.target(edge)] = edge;
        }
    }

    public List<Integer> of(int node) {
        List<Integer> all = List.empty();
        for (int edge = last[node]; edge != NONE; edge = earlier[edge]) {
            all = all.prepend(edge);
        }
        return all;
    }
}
