package dev.uncal.formats.internal.dot.syntax;

/** A listener that can hear the simplest statements without an object for each. Views consist of nothing else. */
public interface FlatListener extends DotListener {
    /** Whether the calls below say all that matters of such a statement in the graph's own scope, as it now is. */
    boolean takesFlatStatements(GraphScope graph);

    /** {@code a [label=x]}, with no {@code &} in the label. The node may be new. */
    void flatNode(int node);

    /** {@code a -> b [label=x]}, with the label between these offsets. The nodes may be new, the tail first. */
    void flatEdge(int tail, int head, int labelStart, int labelEnd);
}
