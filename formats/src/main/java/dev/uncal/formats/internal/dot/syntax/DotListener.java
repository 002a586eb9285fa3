package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.format.layout.Extent;

/** Hears a DOT file's statements as each one ends, so those inside a subgraph come before the one around it. */
public interface DotListener {
    /** What a statement without endpoints sets attributes of. */
    enum Subject {
        GRAPH,
        NODE,
        EDGE
    }

    default void begin(boolean strict, boolean directed) {}

    /** A node is mentioned for the first time, and takes the scope's defaults. Nodes are numbered from 0. */
    default void newNode(int node, String name, int offset, GraphScope scope) {}

    default void nodeStatement(Statement statement) {}

    default void edgeStatement(Statement statement) {}

    /** {@code name = value}, alone or in {@code graph [...]}. */
    default void graphAttribute(Attribute attribute, GraphScope scope) {}

    /** One attribute of {@code node [...]}. */
    default void nodeDefault(Attribute attribute, GraphScope scope) {}

    /** A whole statement of graph attributes or of defaults. It has no endpoints. */
    default void setting(Subject subject, Statement statement) {}

    /**
     * The graph or a subgraph opens.
     *
     * @param header runs from the first keyword through the opening brace
     * @param name is empty, and stands at the brace, if there is none
     */
    default void open(GraphScope scope, Extent header, Extent name) {}

    /** The innermost graph or subgraph closes with the brace at this extent. */
    default void close(Extent brace) {}

    /** The graph closes with the brace at this extent. */
    default void end(GraphScope graph, Extent brace) {}
}
