package dev.uncal.formats.internal.dot.syntax;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One link's end in an edge statement, or the subject of a node statement. */
public sealed interface Endpoint {
    int start();

    int end();

    /** One node, with its port if it has one. */
    record Node(int number, @Nullable String port, int start, int nameEnd, int end) implements Endpoint {}

    /** Two or more nodes, separated by commas. */
    record Nodes(List<Node> items, int start, int end) implements Endpoint {}

    /** A subgraph, which stands for the nodes that it has so far. */
    record Subgraph(GraphScope scope, IntList members, int start, int end) implements Endpoint {}

    default int size() {
        if (this instanceof Subgraph subgraph) {
            return subgraph.members().size();
        }
        return this instanceof Nodes nodes ? nodes.items().size() : 1;
    }

    /** The number of one of its nodes. */
    default int node(int index) {
        if (this instanceof Subgraph subgraph) {
            return subgraph.members().getInt(index);
        }
        return (this instanceof Nodes nodes ? nodes.items().get(index) : (Node) this).number();
    }

    /** The nodes as they are written here. A subgraph has none. */
    default List<Node> written() {
        if (this instanceof Nodes nodes) {
            return nodes.items();
        }
        return this instanceof Node node ? List.of(node) : List.of();
    }
}
