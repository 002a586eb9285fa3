package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;

/**
 * One file of a joined graph, in which its nodes and edges are numbered on from those of the files before it.
 *
 * @param path how a reference in the first file would name it
 */
record Part(StoredGraph file, String path, int firstNode, int firstEdge, EdgeFinder members, Lazy<EdgesIn> edgesIn) {
    Part(StoredGraph file, String path, int firstNode, int firstEdge) {
        this(file, path, firstNode, firstEdge, new EdgeFinder(file.graph()), Lazy.of(() -> new EdgesIn(file.graph())));
    }

    Graph graph() {
        return file.graph();
    }

    int root() {
        return firstNode + graph().root().get();
    }

    /** A node's edge with this label, or {@link EdgeFinder#NONE}. */
    int find(int node, Label label) {
        int edge = members.find(node - firstNode, label);
        return edge == EdgeFinder.NONE ? edge : firstEdge + edge;
    }
}
