package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** The nodes of a graph that more than one edge or input marker leads to. */
public final class SharedNodes {
    private final BitSet shared = new BitSet();

    public SharedNodes(Graph graph) {
        this(graph, edge -> false);
    }

    public SharedNodes(Graph graph, IntPredicate isIgnored) {
        BitSet entered = new BitSet();
        graph.inputs().values().forEach(entered::set);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int target = graph.target(edge);
            if (!isIgnored.test(edge)) {
                (entered.get(target) ? shared : entered).set(target);
            }
        }
    }

    public boolean contains(int node) {
        return shared.get(node);
    }
}
