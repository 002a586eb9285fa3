package dev.uncal.lang.graph;

import io.vavr.collection.List;
import java.util.Arrays;
import java.util.function.BiPredicate;

/** Bisimilarity straight from its definition, on graphs without ε edges. */
final class NaiveBisimulation {
    static final int NEVER = Integer.MAX_VALUE;

    private NaiveBisimulation() {}

    /** For each pair of a node from either graph, the fewest steps that tell them apart. */
    static int[][] separations(Graph left, Graph right) {
        int[][] steps = new int[left.nodeCount()][right.nodeCount()];
        Arrays.stream(steps).forEach(row -> Arrays.fill(row, NEVER));
        boolean changed = true;
        for (int round = 1; changed; round++) {
            changed = false;
            for (int u = 0; u < left.nodeCount(); u++) {
                for (int v = 0; v < right.nodeCount(); v++) {
                    if (steps[u][v] == NEVER && !alike(left, u, right, v, steps, round)) {
                        steps[u][v] = round;
                        changed = true;
                    }
                }
            }
        }
        return steps;
    }

    static List<Integer> edges(Graph graph, int node) {
        return List.range(graph.firstEdge(node), graph.endEdge(node));
    }

    private static boolean alike(Graph left, int u, Graph right, int v, int[][] steps, int round) {
        BiPredicate<Integer, Integer> match =
                (e, f) -> left.label(e).equals(right.label(f)) && steps[left.target(e)][right.target(f)] >= round;
        return left.outputs(u).equals(right.outputs(v))
                && edges(left, u).forAll(e -> edges(right, v).exists(f -> match.test(e, f)))
                && edges(right, v).forAll(f -> edges(left, u).exists(e -> match.test(e, f)));
    }
}
