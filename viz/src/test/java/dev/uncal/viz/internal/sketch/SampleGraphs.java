package dev.uncal.viz.internal.sketch;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.List;

/** Graphs to draw. */
public final class SampleGraphs {
    private SampleGraphs() {}

    /** Two roots, a hole, a cycle, a loop, parallel edges, an ε-edge and a value. */
    public static Graph cyclic() {
        GraphBuilder graph = rooted(5);
        graph.setInput(Marker.of("x"), 2);
        graph.addOutput(3, Marker.of("y"));
        graph.addEdge(0, Label.symbol("a"), 1);
        graph.addEdge(0, Label.symbol("b"), 1);
        graph.addEdge(1, Label.EPSILON, 2);
        graph.addEdge(1, Label.of(42), 4);
        graph.addEdge(2, Label.symbol("back"), 0);
        graph.addEdge(2, Label.symbol("loop"), 2);
        graph.addEdge(2, Label.symbol("c"), 3);
        return graph.build();
    }

    public static Graph star(List<Label> labels) {
        GraphBuilder graph = rooted(2);
        labels.forEach(label -> graph.addEdge(0, label, 1));
        return graph.build();
    }

    public static Graph chain(int edges) {
        GraphBuilder graph = rooted(edges + 1);
        for (int node = 0; node < edges; node++) {
            graph.addEdge(node, Label.symbol("next"), node + 1);
        }
        return graph.build();
    }

    static GraphBuilder rooted(int nodes) {
        GraphBuilder graph = new GraphBuilder();
        graph.addNodes(nodes);
        graph.setInput(Marker.DEFAULT, 0);
        return graph;
    }
}
