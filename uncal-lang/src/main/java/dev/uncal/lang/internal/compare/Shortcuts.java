package dev.uncal.lang.internal.compare;

import dev.uncal.lang.graph.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Looks past nodes that only lead on to another: those with one ε edge and nothing else. Linear time in all. */
public final class Shortcuts {
    private static final int UNKNOWN = -1;
    private static final int VISITING = -2;

    private final Graph graph;
    private final IntPredicate passable;
    private final int[] ends;

    /** Looks only through the ε edges that are {@code passable}. */
    public Shortcuts(Graph graph, IntPredicate passable) {
        this.graph = graph;
        this.passable = passable;
        this.ends = new int[graph.nodeCount()];
        Arrays.fill(ends, UNKNOWN);
    }

    /** The node that this one stands for. Of a cycle of such nodes, one stands for all. */
    public int resolve(int node) {
        int end = node;
        while (ends[end] == UNKNOWN && leadsOn(end)) {
            ends[end] = VISITING;
            end = next(end);
        }
        end = ends[end] >= 0 ? ends[end] : end;
        for (int at = node; ends[at] == VISITING; at = next(at)) {
            ends[at] = end;
        }
        return end;
    }

    private boolean leadsOn(int node) {
        int edge = graph.firstEdge(node);
        return graph.endEdge(node) == edge + 1
                && graph.labelId(edge) == Graph.EPSILON_ID
                && passable.test(edge)
                && graph.outputs(node).isEmpty();
    }

    private int next(int node) {
        return graph.target(graph.firstEdge(node));
    }
}
