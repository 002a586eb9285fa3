package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;

/**
 * The graph of a YAML text, and the item behind each node and edge. An alias is its anchor's node. An inherited member is a
 * copy instead, so that an edit of it can be told from an edit of its original.
 */
final class YamlGraph {
    private final Outline outline;
    private final Graph graph;
    private final int[] nodeOfItem;
    private final int[] itemOfNode;
    private final int[] itemOfEdge;

    YamlGraph(Outline outline, Graph graph, int[] nodeOfItem, int[] itemOfNode, int[] itemOfEdge) {
        this.outline = outline;
        this.graph = graph;
        this.nodeOfItem = nodeOfItem;
        this.itemOfNode = itemOfNode;
        this.itemOfEdge = itemOfEdge;
    }

    Outline outline() {
        return outline;
    }

    Graph graph() {
        return graph;
    }

    int root() {
        return graph.root().get();
    }

    /** The node of a value, or of what an alias stands for. */
    int nodeOf(int item) {
        return nodeOfItem[outline.resolve(item)];
    }

    /** The value that a node is, or is a copy of. A scalar's leaf and a new node have none. */
    int itemOf(int node) {
        return node < itemOfNode.length ? itemOfNode[node] : Outline.NONE;
    }

    /** The value that a node is, if it stands in the text itself. */
    int writtenItemOf(int node) {
        int item = itemOf(node);
        return item != Outline.NONE && nodeOfItem[item] == node ? item : Outline.NONE;
    }

    /** A member's key, or an element, or the scalar that an edge gives the value of. */
    int itemOfEdge(int edge) {
        return itemOfEdge[edge];
    }

    /** The place of an edge's item, or of the first line of a longer one. */
    Span placeOf(int edge) {
        return outline.firstLine(itemOfEdge[edge]);
    }

    boolean isArray(int node) {
        return itemOf(node) != Outline.NONE && outline.kind(itemOf(node)).isSequence();
    }

    Label labelOf(int item) {
        return graph.labelWithId(outline.labelId(item));
    }
}
