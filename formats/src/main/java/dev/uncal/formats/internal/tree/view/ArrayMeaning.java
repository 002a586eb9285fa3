package dev.uncal.formats.internal.tree.view;

/** What an array in a written view stands for. */
enum ArrayMeaning {
    /** Itself: a node with {@code []} edges. */
    ELEMENTS,
    /** One node with several values. */
    VALUES,
    /** Several edges with its key as their label. */
    REPEATS
}
