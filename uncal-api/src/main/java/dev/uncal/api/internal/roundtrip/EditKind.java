package dev.uncal.api.internal.roundtrip;

/** The kinds of edit, in the order of the table's columns. */
enum EditKind {
    RENAME,
    DELETE,
    INSERT
}
