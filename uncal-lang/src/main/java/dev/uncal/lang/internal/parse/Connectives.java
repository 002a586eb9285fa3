package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.unql.tree.Filter;

/** Builds {@code or}, {@code and} and {@code not}: over core conditions in UnCAL, and over filters in UnQL+. */
enum Connectives {
    CONDITIONS,
    FILTERS;

    Term or(Term left, Term right, Span span) {
        if (!left.isCondition() || !right.isCondition()) {
            return misconnected(left.isCondition() ? right : left);
        }
        return this == FILTERS
                ? Term.of(new Filter.Or(left.asFilter(), right.asFilter(), span))
                : Term.of(new Condition.Or(left.asCondition(), right.asCondition(), span));
    }

    Term and(Term left, Term right, Span span) {
        if (!left.isCondition() || !right.isCondition()) {
            return misconnected(left.isCondition() ? right : left);
        }
        return this == FILTERS
                ? Term.of(new Filter.And(left.asFilter(), right.asFilter(), span))
                : Term.of(new Condition.And(left.asCondition(), right.asCondition(), span));
    }

    Term not(Term operand, Span span) {
        if (!operand.isCondition()) {
            return misconnected(operand);
        }
        return this == FILTERS
                ? Term.of(new Filter.Not(operand.asFilter(), span))
                : Term.of(new Condition.Not(operand.asCondition(), span));
    }

    private static Term misconnected(Term operand) {
        return operand instanceof Term.Misconnected ? operand : new Term.Misconnected(operand);
    }
}
