package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.unql.tree.Filter;

/** Builds {@code or}, {@code and} and {@code not}: over core conditions in UnCAL, and over filters in UnQL+. */
enum Connectives {
    CONDITIONS,
    FILTERS;

    ParsedTerm or(ParsedTerm left, ParsedTerm right, Span span) {
        if (!left.isCondition() || !right.isCondition()) {
            return misconnected(left.isCondition() ? right : left);
        }
        return this == FILTERS
                ? ParsedTerm.of(new Filter.Or(left.asFilter(), right.asFilter(), span))
                : ParsedTerm.of(new Condition.Or(left.asCondition(), right.asCondition(), span));
    }

    ParsedTerm and(ParsedTerm left, ParsedTerm right, Span span) {
        if (!left.isCondition() || !right.isCondition()) {
            return misconnected(left.isCondition() ? right : left);
        }
        return this == FILTERS
                ? ParsedTerm.of(new Filter.And(left.asFilter(), right.asFilter(), span))
                : ParsedTerm.of(new Condition.And(left.asCondition(), right.asCondition(), span));
    }

    ParsedTerm not(ParsedTerm operand, Span span) {
        if (!operand.isCondition()) {
            return misconnected(operand);
        }
        return this == FILTERS
                ? ParsedTerm.of(new Filter.Not(operand.asFilter(), span))
                : ParsedTerm.of(new Condition.Not(operand.asCondition(), span));
    }

    private static ParsedTerm misconnected(ParsedTerm operand) {
        return operand instanceof ParsedTerm.Misconnected ? operand : new ParsedTerm.Misconnected(operand);
    }
}
