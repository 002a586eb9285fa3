package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Pairs the edges of two nodes, the surest pairs first: equal edges; then edges with one label and similar content; then
 * renamed edges.
 */
final class EdgeMatcher {
    /** How alike the content of two edges must be for a different label to count as a rename. */
    private static final double RENAMED = 0.3;

    private final SideBySide both;
    private final Graph graph;
    private final Similarity similarity;
    private final Pairing.Mode mode;

    EdgeMatcher(Graph left, Graph right, Pairing.Mode mode) {
        this.mode = mode;
        both = new SideBySide(left, right);
        graph = both.graph;
        similarity = new Similarity(graph);
    }

    int[] match(int leftNode, int rightNode) {
        IntList left = edges(leftNode);
        Int2IntMap partners = new Int2IntOpenHashMap(left.size());
        OpenEdges open = new OpenEdges(left, edges(both.nodeOffset + rightNode), partners).pairEnds(both::content);
        if (!open.isSettled()) {
            pairChanged(open.pairBy(both::content), left);
        }
        int[] found = Pairing.none(left.size());
        partners.forEach((edge, partner) -> {
            if (mode != Pairing.Mode.AS_EDITED || !both.leavesSharedNode(edge, partner)) {
                found[edge - graph.firstEdge(leftNode)] = partner - both.edgeOffset;
            }
        });
        return found;
    }

    private void pairChanged(OpenEdges changed, IntList row) {
        Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
        row.forEach(edge -> uses.addTo(graph.labelId(edge), 1));
        for (OpenEdges sameLabel : changed.groupBy(graph::labelId)) {
            boolean single = sameLabel.left().size() == 1 && sameLabel.right().size() == 1;
            boolean isKey = single
                    && uses.get(graph.labelId(sameLabel.left().getInt(0))) == 1
                    && graph.label(sameLabel.left().getInt(0)) != Label.ELEMENT;
            OpenEdges unlike = isKey ? sameLabel : similarity.pair(sameLabel, 0);
            if (isKey
                    || (mode != Pairing.Mode.CAUTIOUS
                            && unlike.left().size() == unlike.right().size())) {
                unlike.pairInOrder();
            }
        }
        OpenEdges open = changed.remaining();
        if (!open.isSettled()) {
            similarity.pair(open.pairBy(both::below), RENAMED);
        }
    }

    private IntList edges(int node) {
        IntList edges = new IntArrayList(graph.endEdge(node) - graph.firstEdge(node));
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            edges.add(edge);
        }
        return edges;
    }
}
