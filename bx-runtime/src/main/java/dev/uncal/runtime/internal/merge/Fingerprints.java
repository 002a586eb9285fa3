package dev.uncal.runtime.internal.merge;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.HashCommon;

/** A hash of what lies below each node of a graph, whatever the order. A node's hash is the sum of its edges' hashes. */
public final class Fingerprints {
    /** They tell apart what differs within this many steps. */
    private static final int DEPTH = 6;

    private final Graph graph;
    private long[] below;

    public Fingerprints(Graph graph) {
        this.graph = graph;
        below = new long[graph.nodeCount()];
        for (int round = 0; round < DEPTH; round++) {
            long[] deeper = new long[below.length];
            for (int node = 0; node < deeper.length; node++) {
                deeper[node] = ofNode(node);
            }
            below = deeper;
        }
    }

    public long ofNode(int node) {
        long sum = 0;
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            sum += ofEdge(edge);
        }
        return sum;
    }

    public long ofEdge(int edge) {
        return ofEdge(graph.label(edge), graph.target(edge));
    }

    public long ofEdge(Label label, int target) {
        return HashCommon.murmurHash3(31 * below[target] + label.hashCode() + 1);
    }
}
