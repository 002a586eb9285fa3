package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;

/** Translates conditions. */
record Filters(Desugarer desugarer) {
    Condition condition(Filter filter, QueryScope scope) {
        Span span = filter.span();
        if (filter instanceof Filter.OnLabels onLabels) {
            LabelReader reader = new LabelReader(desugarer, scope);
            Condition test = reader.condition(onLabels.test());
            return reader.readsGraphs()
                    ? Core.hasEdges(reader.forEachLabel(Core.when(test, Core.evidence(span))), span)
                    : test;
        } else if (filter instanceof Filter.Not not) {
            Condition operand = condition(not.operand(), scope);
            return operand instanceof Condition.Not inner ? inner.operand() : new Condition.Not(operand, span);
        } else if (filter instanceof Filter.And and) {
            return new Condition.And(condition(and.left(), scope), condition(and.right(), scope), span);
        } else if (filter instanceof Filter.Or or) {
            return new Condition.Or(condition(or.left(), scope), condition(or.right(), scope), span);
        } else if (filter instanceof Filter.IsEmpty isEmpty) {
            return new Condition.IsEmpty(operand(isEmpty.graph(), scope), span);
        }
        Filter.Bisimilar bisimilar = (Filter.Bisimilar) filter;
        Condition same =
                new Condition.Bisimilar(operand(bisimilar.left(), scope), operand(bisimilar.right(), scope), span);
        return List.of(bisimilar.left(), bisimilar.right())
                .flatMap(side -> desugarer.absences.presence(side, scope))
                .foldRight(same, Core::both);
    }

    private Expr operand(Template template, QueryScope scope) {
        return desugarer.template(template, scope.barred("a condition"));
    }
}
