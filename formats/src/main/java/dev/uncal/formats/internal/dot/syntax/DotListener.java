package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.formats.internal.text.Extent;

/** Hears a DOT file's statements as each one ends, so those inside a subgraph come before the one around it. */
public interface DotListener {
    default void begin(boolean strict, boolean directed) {}

    /** A node is mentioned for the first time, and takes the scope's defaults. Nodes are numbered from 0. */
    default void newNode(int node, Scope scope) {}

    default void nodeStatement(Statement statement) {}

    default void edgeStatement(Statement statement) {}

    /** {@code name = value}, alone or in {@code graph [...]}. */
    default void graphAttribute(Attribute attribute, Scope scope) {}

    /** One attribute of {@code node [...]}. */
    default void nodeDefault(Attribute attribute, Scope scope) {}

    /** A subgraph closes. Its extent runs from its keyword or brace to its closing brace. */
    default void subgraph(Scope scope, Extent extent) {}

    /** The graph closes with the brace at this extent. */
    default void end(Scope graph, Extent brace) {}
}
