package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The edges into each node of a graph, as linked lists. */
final class EdgesIn {
    private final int[] first;
    private final int[] next;

    EdgesIn(Graph graph) {
        first = new int[graph.nodeCount()];
        next = new int[graph.edgeCount()];
        Arrays.fill(first, EdgeFinder.NONE);
        for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
            next[edge] = first[graph.target(edge)];
            first[graph.target(edge)] = edge;
        }
    }

    /** In the order of their numbers. A node that the graph lacks has none. */
    IntList of(int node) {
        IntList edges = new IntArrayList();
        for (int edge = node < first.length ? first[node] : EdgeFinder.NONE;
                edge != EdgeFinder.NONE;
                edge = next[edge]) {
            edges.add(edge);
        }
        return edges;
    }
}
