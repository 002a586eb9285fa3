package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * Finds the partner of each edge, from the roots down, in the numbers of {@link SideBySide}. The stronger evidence goes
 * first everywhere: a record's place counts only once it is known that the record has not turned up somewhere else.
 */
final class PartnerSearch implements MovedRecords.Progress {
    /** Two nodes that have edges left over on both sides. */
    private record Undecided(int pair, int depth, EdgeMatcher matcher) {}

    private final Evidence evidence;
    private final SideBySide both;
    private final Graph graph;
    private final Predicate<Replacement> isNewRecord;
    private final NodePairs pairs;
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList depths = new IntArrayList();
    /** Where the partners of each pair's edges begin. */
    private final IntArrayList rows = new IntArrayList();

    private final IntArrayList partners = new IntArrayList();
    private final BitSet pairedNodes = new BitSet();
    private final PriorityQueue<Undecided> undecided =
            new PriorityQueue<>(Comparator.comparingInt(Undecided::depth).thenComparingInt(Undecided::pair));
    private final MovedRecords movedRecords;
    private final ArrayList<Replacement> replacements = new ArrayList<>();
    private int visited;

    PartnerSearch(Graph left, Graph right, Pairing.Mode mode, Order order, Clues clues) {
        evidence = Evidence.of(left, right, mode, order, clues);
        both = evidence.both();
        graph = both.graph;
        isNewRecord = clues.isNewRecord();
        pairs = new NodePairs(left.nodeCount());
        movedRecords = new MovedRecords(evidence, this);
        left.inputs()
                .forEach((marker, root) -> right.inputs()
                        .get(marker)
                        .forEach(partner -> add(root, both.nodeOffset + partner, Pairing.NONE)));
        run();
    }

    /** For two paired nodes, and in the numbers of their own graphs, as all that follows is. */
    int[] partnersOf(int leftNode, int rightNode) {
        int[] found = new int[both.anatomy.degree(leftNode)];
        int row = rows.getInt(pairs.find(leftNode, both.nodeOffset + rightNode));
        Arrays.setAll(found, i -> Math.max(Pairing.NONE, partners.getInt(row + i) - both.edgeOffset));
        return found;
    }

    /** What the target of a left edge is on the right, if it moved to another node. */
    int destinationOf(int leftEdge) {
        int arrival = movedRecords.arrivalOf(leftEdge);
        return arrival == Pairing.NONE ? Pairing.NONE : graph.target(arrival) - both.nodeOffset;
    }

    Seq<Replacement> replacements() {
        return Vector.ofAll(replacements);
    }

    @Override
    public boolean isPaired(int node) {
        return pairedNodes.get(node);
    }

    @Override
    public boolean arePartners(int leftNode, int rightNode) {
        return pairs.find(leftNode, rightNode) != Pairing.NONE;
    }

    @Override
    public void follow(int leftNode, int rightNode) {
        add(leftNode, rightNode, Pairing.NONE);
        visitAll();
    }

    private void run() {
        do {
            decideOutermost();
            visitAll();
            movedRecords.followSure();
            if (undecided.isEmpty()) {
                movedRecords.followLikely();
            }
        } while (!undecided.isEmpty() || movedRecords.hasNews());
    }

    private void decideOutermost() {
        int depth = undecided.isEmpty() ? 0 : undecided.element().depth();
        while (!undecided.isEmpty() && undecided.element().depth() == depth) {
            Undecided next = undecided.remove();
            next.matcher().pairOthers(edge -> !movedRecords.hasMoved(edge));
            linkAll(next.pair(), next.matcher());
            offerLeftOvers(next.matcher(), true);
        }
    }

    private void visitAll() {
        for (; visited < pairs.size(); visited++) {
            int left = pairs.left(visited);
            int right = pairs.right(visited);
            if ((isOneValue(left) && isOneValue(right)) || EdgeMatcher.areParallel(evidence, left, right)) {
                for (int i = 0; i < both.anatomy.degree(left); i++) {
                    link(visited, graph.firstEdge(left) + i, graph.firstEdge(right) + i);
                }
            } else {
                EdgeMatcher matcher = new EdgeMatcher(evidence, left, right);
                linkAll(visited, matcher);
                boolean isUndecided = matcher.isUndecided();
                offerLeftOvers(matcher, !isUndecided);
                if (isUndecided) {
                    undecided.add(new Undecided(visited, depths.getInt(visited), matcher));
                }
            }
        }
    }

    private boolean isOneValue(int node) {
        return both.anatomy.isScalar(node) && Labels.isValue(graph.label(graph.firstEdge(node)));
    }

    private void offerLeftOvers(EdgeMatcher matcher, boolean areFinal) {
        if (evidence.mode() != Pairing.Mode.BY_VALUE) {
            movedRecords.offer(matcher.edges(), areFinal);
        }
    }

    private void linkAll(int pair, EdgeMatcher matcher) {
        Int2IntMap found = matcher.edges().partners();
        for (int edge : matcher.edges().left()) {
            if (found.containsKey(edge) && partners.getInt(slot(pair, edge)) == Pairing.NONE) {
                Option<Replacement> replacement = matcher.replacementAt(edge);
                if (replacement.exists(isNewRecord)) {
                    found.remove(edge);
                } else if (link(pair, edge, found.get(edge))) {
                    replacement.forEach(replacements::add);
                }
            }
        }
    }

    private boolean link(int pair, int edge, int partner) {
        boolean isAnotherEdge = movedRecords.hasMoved(edge)
                || movedRecords.hasMoved(partner)
                || (evidence.mode() == Pairing.Mode.AS_EDITED
                        && (both.leavesSharedNode(edge, partner)
                                || leavesCycle(pair, graph.target(edge), graph.target(partner))));
        if (!isAnotherEdge) {
            partners.set(slot(pair, edge), partner);
            add(graph.target(edge), graph.target(partner), pair);
        }
        return !isAnotherEdge;
    }

    /** An edge that led back up, and now leads elsewhere, is another edge. Pairing it would edit the node above it. */
    private boolean leavesCycle(int pair, int leftTarget, int rightTarget) {
        if (!pairs.has(leftTarget) || arePartners(leftTarget, rightTarget)) {
            return false;
        }
        int above = pair;
        while (above != Pairing.NONE && pairs.left(above) != leftTarget) {
            above = parents.getInt(above);
        }
        return above != Pairing.NONE;
    }

    private int slot(int pair, int edge) {
        return rows.getInt(pair) + edge - graph.firstEdge(pairs.left(pair));
    }

    private void add(int leftNode, int rightNode, int parent) {
        if (pairs.add(leftNode, rightNode) == parents.size()) {
            parents.add(parent);
            depths.add(parent == Pairing.NONE ? 0 : depths.getInt(parent) + 1);
            rows.add(partners.size());
            for (int i = 0; i < both.anatomy.degree(leftNode); i++) {
                partners.add(Pairing.NONE);
            }
            pairedNodes.set(leftNode);
            pairedNodes.set(rightNode);
        }
    }
}
