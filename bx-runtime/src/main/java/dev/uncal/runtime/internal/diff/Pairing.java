package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.graph.Pairs;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A correspondence between two ε-free graphs, as a walk through both from their roots. A node may have several
 * partners, where one graph shares what the other repeats; {@link #unfolded} has a node for each such pair.
 *
 * <p>Graphs that list their edges alike are paired in linear time, and others in O(m log n).
 */
public final class Pairing {
    /** The partner of what has none. */
    public static final int NONE = -1;

    private final Graph left;
    private final Graph right;
    private final GraphBuilder builder;
    /** The first pair that each left node is in, and the few further ones. */
    private final int[] firstPairs;

    private final Long2IntOpenHashMap pairs = new Long2IntOpenHashMap();
    private final IntArrayList leftNodes = new IntArrayList();
    private final IntArrayList rightNodes = new IntArrayList();
    private final IntArrayList leftEdges = new IntArrayList();
    private final IntArrayList rightEdges = new IntArrayList();
    private final Lazy<Graph> unfolded;

    private final IntArrayList parents = new IntArrayList();
    private final ArrayList<Replacement> replacements = new ArrayList<>();
    private boolean inStep;
    private boolean cutsCycles;

    private Pairing(Graph left, Graph right) {
        this.left = left;
        this.right = right;
        builder = new GraphBuilder(left);
        unfolded = Lazy.of(builder::build);
        firstPairs = none(left.nodeCount());
        left.inputs().forEach((marker, root) -> {
            builder.setInput(marker, pair(root, right.inputs().getOrElse(marker, NONE)));
        });
        leftNodes.forEach(root -> parents.add(NONE));
    }

    /** What is known of how the right graph came about. */
    public enum Mode {
        /** Nothing, so records that have nothing in common stay without partners. */
        CAUTIOUS,
        /** Where as many records went as came, they were changed in place. */
        BY_VALUE,
        /** As well, its author saw which nodes are shared: an edge that leaves such a node is another edge. */
        AS_EDITED
    }

    public static Pairing of(Graph left, Graph right, Mode mode, Order order) {
        return of(left, right, mode, order, Clues.NONE);
    }

    public static Pairing of(Graph left, Graph right, Mode mode, Order order, Clues clues) {
        Pairing inStep = new Pairing(left, right);
        inStep.inStep = inStep.walk(inStep::byPosition);
        if (inStep.inStep) {
            return inStep;
        }
        Pairing matched = new Pairing(left, right);
        matched.cutsCycles = mode == Mode.AS_EDITED;
        matched.walk(new EdgeMatcher(left, right, mode, order)::match);
        return matched;
    }

    /** Whether all paired nodes list the same labels in the same order. */
    public boolean isInStep() {
        return inStep;
    }

    /** The records that stayed paired although their identifying values changed, outer ones first. */
    public Seq<Replacement> replacements() {
        return Vector.ofAll(replacements);
    }

    /** The left graph, with each node once per partner. */
    public Graph unfolded() {
        return unfolded.get();
    }

    public int leftNode(int node) {
        return leftNodes.getInt(node);
    }

    public int rightNode(int node) {
        return rightNodes.getInt(node);
    }

    public int leftEdge(int edge) {
        return leftEdges.getInt(edge);
    }

    public int rightEdge(int edge) {
        return rightEdges.getInt(edge);
    }

    private interface Matcher {
        /** The partner of each edge of the left node, or null to give up. */
        int @Nullable [] match(int leftNode, int rightNode);
    }

    private boolean walk(Matcher matcher) {
        for (int node = 0; node < leftNodes.size(); node++) {
            int first = left.firstEdge(leftNode(node));
            int end = left.endEdge(leftNode(node));
            int[] partners =
                    rightNode(node) == NONE ? none(end - first) : matcher.match(leftNode(node), rightNode(node));
            if (partners == null) {
                return false;
            }
            for (int edge = first; edge < end; edge++) {
                int partner = partners[edge - first];
                if (partner != NONE && cutsCycles && leavesCycle(node, left.target(edge), right.target(partner))) {
                    partner = NONE;
                }
                int target = pair(left.target(edge), partner == NONE ? NONE : right.target(partner));
                if (target == parents.size()) {
                    parents.add(node);
                }
                builder.addEdge(node, left.labelId(edge), target);
                leftEdges.add(edge);
                rightEdges.add(partner);
            }
            for (Marker marker : left.outputs(leftNode(node))) {
                builder.addOutput(node, marker);
            }
        }
        return true;
    }

    /** An edge that led back up, and now leads elsewhere, is another edge. Pairing it would edit the node above it. */
    private boolean leavesCycle(int node, int leftTarget, int rightTarget) {
        if (firstPairs[leftTarget] == NONE || find(leftTarget, rightTarget) != NONE) {
            return false;
        }
        int above = node;
        while (above != NONE && leftNode(above) != leftTarget) {
            above = parents.getInt(above);
        }
        return above != NONE;
    }

    private int @Nullable [] byPosition(int leftNode, int rightNode) {
        int[] partners = new int[left.endEdge(leftNode) - left.firstEdge(leftNode)];
        if (partners.length != right.endEdge(rightNode) - right.firstEdge(rightNode)) {
            return null;
        }
        for (int i = 0; i < partners.length; i++) {
            partners[i] = right.firstEdge(rightNode) + i;
            if (!left.label(left.firstEdge(leftNode) + i).equals(right.label(partners[i]))) {
                return null;
            }
        }
        return partners;
    }

    private int find(int leftNode, int rightNode) {
        int first = firstPairs[leftNode];
        return first == NONE || rightNode(first) == rightNode
                ? first
                : pairs.getOrDefault(Pairs.of(leftNode, rightNode), NONE);
    }

    private int pair(int leftNode, int rightNode) {
        int node = find(leftNode, rightNode);
        if (node == NONE) {
            node = builder.addNode();
            leftNodes.add(leftNode);
            rightNodes.add(rightNode);
            if (firstPairs[leftNode] == NONE) {
                firstPairs[leftNode] = node;
            } else {
                pairs.put(Pairs.of(leftNode, rightNode), node);
            }
        }
        return node;
    }

    static int[] none(int length) {
        int[] partners = new int[length];
        Arrays.fill(partners, NONE);
        return partners;
    }
}
