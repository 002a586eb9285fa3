package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntUnaryOperator;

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

    private final Order order;
    private final IntUnaryOperator sequences;

    EdgeMatcher(Graph left, Graph right, Pairing.Mode mode, Order order) {
        this.order = order;
        this.mode = mode;
        both = new SideBySide(left, right, order.ofArrays());
        graph = both.graph;
        similarity = new Similarity(graph);
        sequences = order.sequencesIn(graph);
    }

    int[] match(int leftNode, int rightNode) {
        IntList left = edges(leftNode);
        Int2IntMap partners = new Int2IntOpenHashMap(left.size());
        OpenEdges open = new OpenEdges(left, edges(both.nodeOffset + rightNode), partners).pairEnds(both::content);
        if (!open.isSettled()) {
            IntSet settled = pairSequences(open);
            pairChanged(open.remaining().without(settled::contains).pairBy(both::content), left);
            pairRenamed(open.remaining().without(edge -> settled.contains(edge) && !isKey(edge)));
        }
        int[] found = Pairing.none(left.size());
        partners.forEach((edge, partner) -> {
            if (mode != Pairing.Mode.AS_EDITED || !both.leavesSharedNode(edge, partner)) {
                found[edge - graph.firstEdge(leftNode)] = partner - both.edgeOffset;
            }
        });
        return found;
    }

    /** Gives the left edges of the sequences, which have had their chance. */
    private IntSet pairSequences(OpenEdges open) {
        IntSet settled = new IntOpenHashSet();
        for (OpenEdges group : open.groupBy(sequences::applyAsInt)) {
            if (!group.isSettled() && isSequence(group)) {
                boolean areValues = sequences.applyAsInt(group.left().getInt(0)) == Order.VALUES;
                new SequenceMatcher(both::content, Option.when(!areValues, similarity), mode).match(group);
                settled.addAll(group.left());
            }
        }
        return settled;
    }

    private boolean isKey(int edge) {
        return graph.label(edge) != Label.ELEMENT && sequences.applyAsInt(edge) != Order.VALUES;
    }

    private boolean isSequence(OpenEdges group) {
        int edge = group.left().getInt(0);
        return sequences.applyAsInt(edge) != Order.UNORDERED
                && (graph.label(edge) == Label.ELEMENT
                        || group.left().size() + group.right().size() > 2);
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
    }

    private void pairRenamed(OpenEdges open) {
        for (OpenEdges sort : open.groupBy(this::sortOf)) {
            if (!sort.isSettled()) {
                similarity.pair(sort.pairBy(both::below), RENAMED);
            }
        }
    }

    /** A rename keeps an edge's sort. An element has no other label, and in JSON no key becomes a value. */
    private int sortOf(int edge) {
        if (order != Order.NONE && graph.label(edge) == Label.ELEMENT) {
            return edge;
        }
        return order == Order.REPEATS && Labels.isValue(graph.label(edge)) ? -2 : -1;
    }

    private IntList edges(int node) {
        IntList edges = new IntArrayList(graph.endEdge(node) - graph.firstEdge(node));
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            edges.add(edge);
        }
        return edges;
    }
}
