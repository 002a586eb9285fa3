package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.Relation;

/** An expression whose value is true or false. {@code and} and {@code or} stop as soon as their value is known. */
public sealed interface Condition {
    Span span();

    /** {@code true} or {@code false}. */
    record Constant(boolean value, Span span) implements Condition {}

    /** {@code not c}. */
    record Not(Condition operand, Span span) implements Condition {}

    /** {@code c1 and c2}. */
    record And(Condition left, Condition right, Span span) implements Condition {}

    /** {@code c1 or c2}. */
    record Or(Condition left, Condition right, Span span) implements Condition {}

    /** {@code l1 < l2}, {@code contains(l1, l2)} and their like. */
    record Compare(Relation relation, LabelExpr left, LabelExpr right, Span span) implements Condition {}

    /** {@code isInt(l)} and its like. */
    record HasKind(KindTest test, LabelExpr operand, Span span) implements Condition {}

    /** {@code isempty(e)}. */
    record IsEmpty(Expr graph, Span span) implements Condition {}

    /** {@code bisimilar(e1, e2)}. */
    record Bisimilar(Expr left, Expr right, Span span) implements Condition {}
}
