package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;

/** A structural function; {@code span} is that of its name. Its cases are tried in order on each edge. */
public record Sfun(String name, List<Case> cases, Span span) {
    /** {@code f({l: p}) = result}. */
    public record Case(GraphPattern.Member edge, Template result) {}
}
