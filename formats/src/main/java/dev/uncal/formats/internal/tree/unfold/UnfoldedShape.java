package dev.uncal.formats.internal.tree.unfold;

/** What a node's edges make it in a tree. */
public enum UnfoldedShape {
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

    public boolean isArray() {
        return this == VALUES || this == ELEMENTS;
    }
}
