package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Finds the nodes that lie on cycles, which are written once, and counts the edges that unfolding the others gives. It
 * follows Tarjan's search for strong components (1972), in linear time.
 */
public final class Sharing {
    private static final int FINISHED = Integer.MAX_VALUE;
    private static final long COUNTLESS = Long.MAX_VALUE / 4;

    private final Graph graph;
    private final BitSet shared = new BitSet();
    private final BitSet cyclic = new BitSet();
    private long unfoldedEdges;

    public Sharing(GroupedGraph grouped) {
        graph = grouped.graph();
        findShared(grouped);
        if (!shared.isEmpty()) {
            unfoldedEdges = 0;
            new Components().search(grouped.root());
        }
    }

    public boolean hasCycles() {
        return !cyclic.isEmpty();
    }

    /** Whether the node is written once, and referred to from its other places. */
    boolean isReferenced(int node) {
        return shared.get(node) && cyclic.get(node);
    }

    long unfoldedEdges() {
        return unfoldedEdges;
    }

    private void findShared(GroupedGraph grouped) {
        BitSet seen = new BitSet();
        IntArrayList work = IntArrayList.of(grouped.root());
        seen.set(grouped.root());
        while (!work.isEmpty()) {
            int node = work.popInt();
            unfoldedEdges += grouped.degree(node);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                if (seen.get(target)) {
                    shared.set(target);
                } else if (grouped.degree(target) > 0) {
                    seen.set(target);
                    work.add(target);
                }
            }
        }
    }

    private final class Components {
        /** The lowest number that each node is known to reach among the open ones; 0 until it is entered. */
        private final int[] lowest = new int[graph.nodeCount()];

        /** The edges in one copy of each finished node; 0 for a node on a cycle, which is never copied. */
        private final long[] copySizes = new long[graph.nodeCount()];

        private final IntArrayList open = new IntArrayList();
        private final IntArrayList path = new IntArrayList();
        private final IntArrayList nextEdges = new IntArrayList();
        private final IntArrayList numbers = new IntArrayList();
        private int entered;

        void search(int root) {
            enter(root);
            while (!path.isEmpty()) {
                int node = path.topInt();
                int edge = nextEdges.topInt();
                if (edge == graph.endEdge(node)) {
                    leave();
                } else if (lowest[graph.target(edge)] == 0) {
                    enter(graph.target(edge));
                } else {
                    if (lowest[graph.target(edge)] != FINISHED) {
                        cyclic.set(node);
                        lowest[node] = Math.min(lowest[node], lowest[graph.target(edge)]);
                    }
                    nextEdges.set(nextEdges.size() - 1, edge + 1);
                }
            }
            unfoldedEdges += copySizes[root];
        }

        private void enter(int node) {
            lowest[node] = ++entered;
            numbers.push(entered);
            open.push(node);
            path.push(node);
            nextEdges.push(graph.firstEdge(node));
        }

        private void leave() {
            int node = path.popInt();
            nextEdges.popInt();
            long size = 0;
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                size = Math.min(COUNTLESS, size + 1 + copySizes[graph.target(edge)]);
            }
            if (cyclic.get(node)) {
                unfoldedEdges = Math.min(COUNTLESS, unfoldedEdges + size);
            } else {
                copySizes[node] = size;
            }
            if (numbers.popInt() == lowest[node]) {
                while (lowest[node] != FINISHED) {
                    lowest[open.popInt()] = FINISHED;
                }
            }
        }
    }
}
