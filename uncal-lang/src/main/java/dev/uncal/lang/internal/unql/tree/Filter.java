package dev.uncal.lang.internal.unql.tree;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;

/** A condition. */
public sealed interface Filter extends Clause {
    /** A constant, a comparison or a kind test: a core condition with no connective and no graph in it. */
    record OnLabels(Condition test) implements Filter {
        @Override
        public Span span() {
            return test.span();
        }
    }

    /** {@code not c}. */
    record Not(Filter operand, Span span) implements Filter {}

    /** {@code c1 and c2}. */
    record And(Filter left, Filter right, Span span) implements Filter {}

    /** {@code c1 or c2}. */
    record Or(Filter left, Filter right, Span span) implements Filter {}

    /** {@code isempty(t)}. */
    record IsEmpty(Template graph, Span span) implements Filter {}

    /** {@code bisimilar(t1, t2)}. */
    record Bisimilar(Template left, Template right, Span span) implements Filter {}
}
