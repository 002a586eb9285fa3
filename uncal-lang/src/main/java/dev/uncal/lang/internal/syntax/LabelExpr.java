package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.Operator;

/** An expression whose value is a label. */
public sealed interface LabelExpr {
    Span span();

    /** A literal, ε included. */
    record Constant(Label value, Span span) implements LabelExpr {}

    /** {@code $l}. */
    record Var(Name name, Span span) implements LabelExpr {}

    /** {@code l1 + l2} and its like. */
    record Binary(Operator operator, LabelExpr left, LabelExpr right, Span span) implements LabelExpr {}

    /** {@code string(l)} or {@code symbol(l)}. */
    record Convert(Conversion conversion, LabelExpr operand, Span span) implements LabelExpr {}
}
