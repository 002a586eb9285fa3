package dev.uncal.formats.internal.tree;

/** What an array in a written view stands for. */
enum Reading {
    /** Itself: a node with {@code []} edges. */
    ELEMENTS,
    /** One node with several values. */
    VALUES,
    /** Several edges with its key as their label. */
    REPEATS
}
