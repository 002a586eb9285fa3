package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.graph.Partition;
import dev.uncal.lang.internal.collect.Pairs;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Two graphs as one, so that their labels and nodes compare as ints. The right one's numbers follow the left one's. */
final class SideBySide {
    final Graph graph;
    final RecordShapes anatomy;
    final int nodeOffset;
    final int edgeOffset;
    private final int[] classes;
    private final BitSet onTheRight = new BitSet();

    SideBySide(Graph left, Graph right, Order order, Predicate<Label> mayRepeat) {
        GraphBuilder builder = new GraphBuilder(left);
        builder.reserve(left.edgeCount() + right.edgeCount());
        append(left, id -> id, builder);
        int[] rightLabels = new int[right.labelCount()];
        Arrays.setAll(rightLabels, id -> builder.intern(right.labelWithId(id)));
        append(right, id -> rightLabels[id], builder);
        graph = builder.build();
        nodeOffset = left.nodeCount();
        edgeOffset = left.edgeCount();
        classes = Partition.coarsest(order.numbered(graph));
        anatomy = new RecordShapes(graph, mayRepeat);
        IntStream.range(nodeOffset, graph.nodeCount()).forEach(node -> onTheRight.set(classes[node]));
    }

    /** Whether the left edge led to a shared node that is still there, and the right one leads to something else. */
    boolean leavesSharedNode(int leftEdge, int rightEdge) {
        return below(leftEdge) != below(rightEdge)
                && anatomy.entries(graph.target(leftEdge)) > 1
                && onTheRight.get(below(leftEdge))
                && (anatomy.entries(graph.target(rightEdge)) < anatomy.entries(graph.target(leftEdge))
                        || !anatomy.isLeaf(leftEdge));
    }

    boolean isLeft(int edge) {
        return edge < edgeOffset;
    }

    /** Equal for edges whose targets are bisimilar. */
    int below(int edge) {
        return classes[graph.target(edge)];
    }

    /** Equal for edges that are the same value. */
    long content(int edge) {
        return Pairs.of(graph.labelId(edge), below(edge));
    }

    private static void append(Graph part, IntUnaryOperator labels, GraphBuilder builder) {
        int offset = builder.addNodes(part.nodeCount());
        for (int node = 0; node < part.nodeCount(); node++) {
            for (int edge = part.firstEdge(node); edge < part.endEdge(node); edge++) {
                builder.addEdge(offset + node, labels.applyAsInt(part.labelId(edge)), offset + part.target(edge));
            }
            for (Marker marker : part.outputs(node)) {
                builder.addOutput(offset + node, marker);
            }
        }
    }
}
