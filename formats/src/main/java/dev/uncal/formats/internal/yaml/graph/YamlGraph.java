package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;

/**
 * The graph of a YAML text, and the item behind each node and edge. An alias is its anchor's node. An inherited member is a
 * copy instead, so that an edit of it can be told from an edit of its original.
 */
public final class YamlGraph implements ParsedTree {
    private final YamlTree tree;
    private final Graph graph;
    private final EdgeFinder members;
    private final int[] nodeOfItem;
    private final int[] itemOfNode;
    private final int[] itemOfEdge;

    YamlGraph(YamlTree tree, Graph graph, int[] nodeOfItem, int[] itemOfNode, int[] itemOfEdge) {
        this.tree = tree;
        this.graph = graph;
        this.members = new EdgeFinder(graph);
        this.nodeOfItem = nodeOfItem;
        this.itemOfNode = itemOfNode;
        this.itemOfEdge = itemOfEdge;
    }

    public YamlTree tree() {
        return tree;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public EdgeFinder members() {
        return members;
    }

    /** Only a leaf is sure to have one, since aliases may share any value. */
    @Override
    public int edgeInto(int node) {
        return isLeaf(node) ? graph.firstEdge(node - 1) : NONE;
    }

    @Override
    public Span placeOfNode(int node) {
        return tree.firstLine(itemOfNode[isLeaf(node) ? node - 1 : node]);
    }

    private boolean isLeaf(int node) {
        return itemOfNode[node] == YamlTree.NONE;
    }

    /** The node of a value, or of what an alias stands for. */
    public int nodeOf(int item) {
        return nodeOfItem[tree.resolve(item)];
    }

    /** The value that a node is, or is a copy of. A scalar's leaf and a new node have none. */
    public int itemOf(int node) {
        return node < itemOfNode.length ? itemOfNode[node] : YamlTree.NONE;
    }

    /** The value that a node is, if it stands in the text itself. */
    public int writtenItemOf(int node) {
        int item = itemOf(node);
        return item != YamlTree.NONE && nodeOfItem[item] == node ? item : YamlTree.NONE;
    }

    /** A member's key, or an element, or the scalar that an edge gives the value of. */
    public int itemOfEdge(int edge) {
        return itemOfEdge[edge];
    }

    public boolean isAlias(int edge) {
        boolean isMember = graph.label(edge) instanceof Label.Symbol;
        return tree.kind(itemOfEdge[edge] + (isMember ? 1 : 0)) == ItemKind.ALIAS;
    }

    /** The place of an edge's item, or of the first line of a longer one. */
    @Override
    public Span placeOf(int edge) {
        return tree.firstLine(itemOfEdge[edge]);
    }

    @Override
    public boolean isArray(int node) {
        return itemOf(node) != YamlTree.NONE && tree.kind(itemOf(node)).isSequence();
    }

    public Label labelOf(int item) {
        return graph.labelWithId(tree.labelId(item));
    }
}
