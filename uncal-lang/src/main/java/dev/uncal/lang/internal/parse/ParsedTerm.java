package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Filter;

/** A label or a condition, read before it is known which of the two its place needs. */
sealed interface ParsedTerm {
    static ParsedTerm of(LabelExpr label) {
        return new OfLabel(label);
    }

    static ParsedTerm of(Condition condition) {
        return new OfCondition(condition);
    }

    static ParsedTerm of(Filter filter) {
        return new OfFilter(filter);
    }

    /** Whether {@link #asFilter}, or in UnCAL {@link #asCondition}, will succeed. */
    boolean isCondition();

    LabelExpr asLabel();

    Condition asCondition();

    default Filter asFilter() {
        return new Filter.OnLabels(asCondition());
    }

    private static UncalException notALabel(Span condition) {
        return UncalException.badInput(Diagnostic.at(condition, "expected a label, but this is a condition")
                .withHint("a condition stands after `if`, as in `if ... then {true} else {false}`"));
    }

    record OfLabel(LabelExpr label) implements ParsedTerm {
        @Override
        public boolean isCondition() {
            return label instanceof LabelExpr.Constant constant && constant.value() instanceof Label.Bool;
        }

        @Override
        public LabelExpr asLabel() {
            return label;
        }

        @Override
        public Condition asCondition() {
            if (label instanceof LabelExpr.Constant constant && constant.value() instanceof Label.Bool truth) {
                return new Condition.Constant(truth.value(), label.span());
            }
            throw UncalException.badInput(Diagnostic.at(label.span(), "expected a condition, but this is a label")
                    .withHint("compare it with another, as in `$l = true`; for a graph, use `isempty($g)`"));
        }
    }

    record OfCondition(Condition condition) implements ParsedTerm {
        @Override
        public boolean isCondition() {
            return true;
        }

        @Override
        public LabelExpr asLabel() {
            throw notALabel(condition.span());
        }

        @Override
        public Condition asCondition() {
            return condition;
        }
    }

    record OfFilter(Filter filter) implements ParsedTerm {
        @Override
        public boolean isCondition() {
            return true;
        }

        @Override
        public LabelExpr asLabel() {
            throw notALabel(filter.span());
        }

        @Override
        public Condition asCondition() {
            throw new IllegalStateException("only UnQL+ has filters, and it asks for no core condition");
        }

        @Override
        public Filter asFilter() {
            return filter;
        }
    }

    /**
     * A connective over an operand that is no condition. The error waits until the whole is needed, because a syntax
     * error right after the operand, as in {@code not $l == a}, is the likelier mistake.
     */
    record Misconnected(ParsedTerm culprit) implements ParsedTerm {
        @Override
        public boolean isCondition() {
            return false;
        }

        @Override
        public LabelExpr asLabel() {
            return ParsedTerm.of(asCondition()).asLabel();
        }

        @Override
        public Condition asCondition() {
            return culprit.asCondition();
        }
    }
}
