package dev.uncal.formats.internal.graph;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Reachability, in linear time. */
public final class Reachability {
    private Reachability() {}

    public static BitSet fromRoots(Graph graph) {
        return from(graph, roots(graph));
    }

    /**
     * The nodes that a file keeps when it is edited: those still reachable, those that were unreachable before, and
     * whatever these point to.
     */
    public static BitSet survivors(Graph before, Graph after) {
        BitSet seeds = fromRoots(before);
        seeds.flip(0, before.nodeCount());
        seeds.or(roots(after));
        return from(after, seeds);
    }

    private static BitSet roots(Graph graph) {
        BitSet roots = new BitSet();
        for (int root : graph.inputs().values()) {
            roots.set(root);
        }
        return roots;
    }

    private static BitSet from(Graph graph, BitSet seen) {
        IntArrayList work = new IntArrayList(seen.stream().toArray());
        while (!work.isEmpty()) {
            int node = work.popInt();
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (!seen.get(graph.target(edge))) {
                    seen.set(graph.target(edge));
                    work.add(graph.target(edge));
                }
            }
        }
        return seen;
    }
}
