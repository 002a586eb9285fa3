package dev.uncal.lang.graph;

import dev.uncal.lang.diagnostic.Limits;

/** Operations on whole graphs. */
public final class Graphs {
    private Graphs() {}

    /**
     * The same value without ε edges or unreachable nodes, numbered breadth-first from the inputs. Each node has the
     * edges and output markers that it reached through ε, depth-first.
     */
    public static Graph withoutEpsilon(Graph graph) {
        return EpsilonElimination.of(GraphRows.of(graph), graph.inputs(), Limits.DEFAULT)
                .graph();
    }

    /** As {@link #withoutEpsilon}, but a graph that has no ε edge is not copied. */
    public static Graph epsilonFree(Graph graph) {
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.labelId(edge) == Graph.EPSILON_ID) {
                return withoutEpsilon(graph);
            }
        }
        return graph;
    }

    /** The nodes of one graph and then those of another, without input markers. */
    static Graph sideBySide(Graph first, Graph second) {
        GraphBuilder builder = new GraphBuilder();
        copy(first, builder);
        copy(second, builder);
        return builder.build();
    }

    private static void copy(Graph graph, GraphBuilder builder) {
        int offset = builder.addNodes(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                builder.addEdge(offset + node, graph.label(edge), offset + graph.target(edge));
            }
            for (Marker marker : graph.outputs(node)) {
                builder.addOutput(offset + node, marker);
            }
        }
    }
}
