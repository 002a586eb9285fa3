package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;

/** One item of a {@code where}. */
public sealed interface Clause permits Clause.Match, Filter {
    Span span();

    /** {@code pattern in source}. */
    record Match(GraphPattern pattern, Template source, Span span) implements Clause {}
}
