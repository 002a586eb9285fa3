package dev.uncal.lang.graph;

import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Walks two graphs together, pairing edges by their position. Success proves them bisimilar; failure proves nothing.
 * Paired nodes are merged, so there are fewer steps than edges: Hopcroft and Karp, "A linear algorithm for testing
 * equivalence of finite automata" (1971).
 */
public final class Lockstep {
    private final Graph first;
    private final Graph second;

    /** A union-find forest over the nodes of both graphs. A root holds minus its tree's size. */
    private final int[] parents;

    private final IntArrayList pairs = new IntArrayList();

    private Lockstep(Graph first, Graph second) {
        this.first = first;
        this.second = second;
        parents = new int[first.nodeCount() + second.nodeCount()];
        Arrays.fill(parents, -1);
    }

    /** The graphs must have the same input markers. */
    public static boolean matches(Graph first, Graph second) {
        return areIdentical(first, second) || new Lockstep(first, second).run();
    }

    /** Whether the graphs agree in the numbers of their nodes and edges too. */
    public static boolean areIdentical(Graph first, Graph second) {
        boolean same = first.nodeCount() == second.nodeCount()
                && first.edgeCount() == second.edgeCount()
                && first.inputs().equals(second.inputs());
        for (int node = 0; same && node < first.nodeCount(); node++) {
            same = first.endEdge(node) == second.endEdge(node)
                    && sameMarkers(first.outputs(node), second.outputs(node));
        }
        for (int edge = 0; same && edge < first.edgeCount(); edge++) {
            same = first.target(edge) == second.target(edge)
                    && first.label(edge).equals(second.label(edge));
        }
        return same;
    }

    private boolean run() {
        for (Marker marker : first.inputs().keySet()) {
            pair(first.inputs().get(marker).get(), second.inputs().get(marker).get());
        }
        while (!pairs.isEmpty()) {
            int right = pairs.popInt();
            if (!step(pairs.popInt(), right)) {
                return false;
            }
        }
        return true;
    }

    private boolean step(int left, int right) {
        int shift = second.firstEdge(right) - first.firstEdge(left);
        if (first.endEdge(left) + shift != second.endEdge(right)
                || !sameMarkers(first.outputs(left), second.outputs(right))) {
            return false;
        }
        for (int edge = first.firstEdge(left); edge < first.endEdge(left); edge++) {
            if (!first.label(edge).equals(second.label(edge + shift))) {
                return false;
            }
            pair(first.target(edge), second.target(edge + shift));
        }
        return true;
    }

    private static boolean sameMarkers(SortedSet<Marker> some, SortedSet<Marker> others) {
        return some.isEmpty() ? others.isEmpty() : some.equals(others);
    }

    private void pair(int left, int right) {
        int one = find(left);
        int other = find(first.nodeCount() + right);
        if (one != other) {
            int larger = parents[one] <= parents[other] ? one : other;
            int smaller = larger == one ? other : one;
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            pairs.push(left);
            pairs.push(right);
        }
    }

    private int find(int node) {
        int root = node;
        while (parents[root] >= 0) {
            root = parents[root];
        }
        if (root != node) {
            parents[node] = root;
        }
        return root;
    }
}
