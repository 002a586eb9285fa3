package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.testing.PlainNode.Edge;
import dev.uncal.lang.testing.PlainNode.Traced;
import io.vavr.collection.List;
import io.vavr.collection.TreeMap;

/** Builds and compares the graphs of {@link DirectUnql}, whose labels have no origins. */
final class PlainValues {
    private PlainValues() {}

    static PlainNode union(List<PlainNode> operands) {
        return node(operands.map(operand -> edge(Label.EPSILON, operand)));
    }

    static PlainNode node(List<Edge> edges) {
        PlainNode node = new PlainNode();
        edges.forEach(node.edges::add);
        return node;
    }

    static Edge edge(Label label, PlainNode target) {
        return new Edge(Traced.constant(label), target, List.empty());
    }

    static boolean bisimilar(PlainNode left, PlainNode right) {
        return Bisimulation.equivalent(flatten(left), flatten(right));
    }

    static Graph flatten(PlainNode root) {
        return PlainNode.flatten(TreeMap.of(Marker.DEFAULT, root)).graph();
    }
}
