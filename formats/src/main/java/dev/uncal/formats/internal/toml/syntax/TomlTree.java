package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.ParsedTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import java.util.List;

/** The graph of a TOML text, and the item behind each node. A scalar's leaf has the scalar's item. */
public final class TomlTree implements ParsedTree {
    /** Reading and writing recurse on the nesting, so no flag raises this. */
    public static final int MAX_DEPTH = 1_000;

    private final SourceText source;
    private final Graph graph;
    private final List<TomlItem> items;
    private final List<TomlItem> statements;
    private final EdgeFinder members;
    private final int[] edgesIn;

    TomlTree(SourceText source, Graph graph, List<TomlItem> items, List<TomlItem> statements) {
        this.source = source;
        this.graph = graph;
        this.items = items;
        this.statements = statements;
        this.members = new EdgeFinder(graph);
        this.edgesIn = new int[graph.nodeCount()];
        edgesIn[ROOT] = NONE;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            edgesIn[graph.target(edge)] = edge;
        }
    }

    /** Throws if a collection at this depth, where the root has 1, is too deep. */
    public static void checkDepth(int depth, Limits limits, Span place) {
        if (depth > MAX_DEPTH && limits.maxDepth() > MAX_DEPTH) {
            throw UncalException.limit(Diagnostic.at(place, "TOML can nest at most " + MAX_DEPTH + " deep"));
        }
        limits.checkDepth(depth, place);
    }

    public SourceText source() {
        return source;
    }

    public TomlItem item(int node) {
        return items.get(node);
    }

    public TomlItem root() {
        return items.get(ROOT);
    }

    /** The headers, and the pairs outside all brackets, in the order of the text. */
    public List<TomlItem> statements() {
        return statements;
    }

    /** The text of a value, with line feeds between its lines. */
    public String valueText(TomlItem item) {
        return source.text().substring(item.valueStart, item.end).replace("\r\n", "\n");
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public EdgeFinder members() {
        return members;
    }

    @Override
    public boolean isArray(int node) {
        return item(node).form.shape() == NodeShape.ARRAY;
    }

    @Override
    public int edgeInto(int node) {
        return edgesIn[node];
    }

    @Override
    public Span placeOf(int edge) {
        return placeOfNode(graph.target(edge));
    }

    /** A node's key, or without one its scalar, its header or its opening bracket. */
    @Override
    public Span placeOfNode(int node) {
        TomlItem item = item(node);
        if (item.node == node && !item.mentions.isEmpty()) {
            return item.mentions.get(0);
        }
        return new Span(source, item.valueStart, item.form.hasBrackets() ? item.valueStart + 1 : item.end);
    }
}
