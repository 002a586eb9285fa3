package dev.uncal.lang.graph;

import io.vavr.collection.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * A graph that may be built on demand, so that its size is not known in advance. Nodes, edges and labels have numbers
 * from 0 up, and a node's row never changes once {@link #firstEdge} has given it.
 */
public interface GraphRows {
    /** May expand the node, which adds nodes and edges. It is called before anything else is asked of a node. */
    int firstEdge(int node);

    /** One past the node's last edge. */
    int endEdge(int node);

    /** {@link Graph#EPSILON_ID} for ε and for nothing else. Equal labels may have different numbers. */
    int labelId(int edge);

    int target(int edge);

    /** May throw, where the label's computation failed. */
    Label labelWithId(int id);

    SortedSet<Marker> outputs(int node);

    /** A graph whose labels have the same numbers here, if there is one. */
    default @Nullable Graph labelled() {
        return null;
    }

    static GraphRows of(Graph graph) {
        return new GraphRows() {
            @Override
            public Graph labelled() {
                return graph;
            }

            @Override
            public int firstEdge(int node) {
                return graph.firstEdge(node);
            }

            @Override
            public int endEdge(int node) {
                return graph.endEdge(node);
            }

            @Override
            public int labelId(int edge) {
                return graph.labelId(edge);
            }

            @Override
            public int target(int edge) {
                return graph.target(edge);
            }

            @Override
            public Label labelWithId(int id) {
                return graph.labelWithId(id);
            }

            @Override
            public SortedSet<Marker> outputs(int node) {
                return graph.outputs(node);
            }
        };
    }
}
