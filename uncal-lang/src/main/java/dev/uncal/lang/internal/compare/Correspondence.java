package dev.uncal.lang.internal.compare;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Matches the reachable parts of two graphs node for node, in linear time. It asks for more than bisimilarity: the same
 * sharing, and the same edges in the same order. Only {@link Shortcuts} may differ.
 */
public final class Correspondence {
    private static final int UNMATCHED = -1;

    private final Graph left;
    private final Graph right;
    private final Shortcuts leftShortcuts;
    private final Shortcuts rightShortcuts;
    private final int[] partners;
    private final BitSet taken = new BitSet();
    private final IntArrayList work = new IntArrayList();

    private Correspondence(Graph left, Graph right) {
        this.left = left;
        this.right = right;
        this.leftShortcuts = new Shortcuts(left, edge -> true);
        this.rightShortcuts = new Shortcuts(right, edge -> true);
        this.partners = new int[left.nodeCount()];
        Arrays.fill(partners, UNMATCHED);
    }

    public static boolean holds(Graph left, Graph right) {
        return new Correspondence(left, right).match();
    }

    private boolean match() {
        boolean same = left.inputs().keySet().equals(right.inputs().keySet())
                && left.inputs()
                        .forAll(root ->
                                pair(root._2(), right.inputs().get(root._1()).get()));
        while (same && !work.isEmpty()) {
            int node = work.popInt();
            same = matchEdges(node, partners[node]);
        }
        return same;
    }

    private boolean matchEdges(int node, int partner) {
        int shift = right.firstEdge(partner) - left.firstEdge(node);
        boolean same = left.endEdge(node) + shift == right.endEdge(partner)
                && left.outputs(node).equals(right.outputs(partner));
        for (int edge = left.firstEdge(node); same && edge < left.endEdge(node); edge++) {
            same = left.label(edge).equals(right.label(edge + shift))
                    && pair(left.target(edge), right.target(edge + shift));
        }
        return same;
    }

    private boolean pair(int leftNode, int rightNode) {
        int node = leftShortcuts.resolve(leftNode);
        int partner = rightShortcuts.resolve(rightNode);
        if (partners[node] == UNMATCHED && !taken.get(partner)) {
            partners[node] = partner;
            taken.set(partner);
            work.add(node);
        }
        return partners[node] == partner;
    }
}
