package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.Operator;

/** A compiled label expression. */
public sealed interface LabelCode {
    /** A literal; {@code index} is its place in {@link Plan#constants}. */
    record Constant(int index, Label value, Span span) implements LabelCode {}

    /** The label of the edge that a {@code rec} bound. */
    record Bound(int hops) implements LabelCode {}

    /** An {@code llet} variable, computed at most once per frame. */
    record Shared(int hops, int slot, LabelCode value) implements LabelCode {}

    /** Arithmetic or concatenation. */
    record Binary(Operator operator, LabelCode left, LabelCode right, Span span) implements LabelCode {}

    /** A change of kind. */
    record Convert(Conversion conversion, LabelCode operand, Span span) implements LabelCode {}
}
