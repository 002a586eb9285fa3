package dev.uncal.formats.internal.tree;

/** What a node's edges make it in a tree. */
enum Shape {
    /** No edges: an empty object or array. */
    EMPTY,
    /** A scalar. */
    VALUE,
    /** Several scalars, which take an array. */
    VALUES,
    /** An array of its own. */
    ELEMENTS,
    /** An object. */
    MEMBERS,
    /** Edges of several sorts, which no tree can hold. */
    MIXED;

    boolean isArray() {
        return this == VALUES || this == ELEMENTS;
    }
}
