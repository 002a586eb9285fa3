package dev.uncal.lang.internal.unql.tree;

/** The number of a {@code limit} or an index, which is known before the query runs. */
public sealed interface Amount {
    record Literal(int value) implements Amount {}

    record Parameter(Template.Variable variable) implements Amount {}
}
