package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;

/** A regular expression over labels. */
public sealed interface PathExpr {
    Span span();

    /** One edge: {@code a}, or if negated {@code !a} or {@code !(a|b)}. The wildcard {@code _} is negated and has no label. */
    record Step(List<Label> labels, boolean negated, Span span) implements PathExpr {}

    /** {@code [n]}: one element of an array, counted from 0, or from its end if negative. */
    record Index(int position, Span span) implements PathExpr {}

    /** {@code p.q.r}, of two or more. */
    record Sequence(List<PathExpr> parts, Span span) implements PathExpr {}

    /** {@code (p|q|r)}, of two or more. */
    record Choice(List<PathExpr> options, Span span) implements PathExpr {}

    /** {@code p?} is optional, {@code p+} is repeated, and {@code p*} is both. */
    record Repeat(PathExpr body, boolean optional, boolean repeated, Span span) implements PathExpr {}
}
