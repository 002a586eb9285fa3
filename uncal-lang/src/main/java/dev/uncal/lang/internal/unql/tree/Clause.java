package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.LabelExpr;

/** One item of a {@code where}. */
public sealed interface Clause permits Clause.Match, Clause.OptionalMatch, Clause.Capture, Filter {
    Span span();

    /** {@code pattern in source}. */
    record Match(GraphPattern pattern, Template source, Span span) implements Clause {}

    /** {@code optional pattern in source}. */
    record OptionalMatch(GraphPattern pattern, Template source, Span span) implements Clause {}

    /** {@code capture(label, "regex")}; {@code regexSpan} is that of the string, with its quotes. */
    record Capture(LabelExpr label, String regex, Span regexSpan, Span span) implements Clause {}
}
