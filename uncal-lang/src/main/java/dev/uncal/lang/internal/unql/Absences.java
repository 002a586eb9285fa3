package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.Aggregation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** Tells when a template is absent, and translates what depends on that: members, comparisons and {@code ??}. */
record Absences(Desugarer desugarer) {
    /** What uses a template, such as the member that has it as its value; or nothing, where the template is absent. */
    Expr unlessAbsent(Template template, QueryScope scope, Function<QueryScope, Expr> use) {
        Present present = Present.of(scope, needs(template, scope));
        Expr used = use.apply(present.scope());
        return present.isCertain()
                ? presence(template, scope).fold(() -> used, test -> Core.when(test, used))
                : present.guard().apply(used);
    }

    /** That a template is present, unless it always is. */
    Option<Condition> presence(Template template, QueryScope scope) {
        return evidence(template, scope, false).map(evidence -> Core.hasEdges(evidence, template.span()));
    }

    /** The variables without which a template is absent: itself, or those that a value is computed from. */
    List<Template.Variable> needs(Template template, QueryScope scope) {
        if (template instanceof Template.Variable variable) {
            return List.of(variable);
        } else if (template instanceof Template.Edge edge
                && edge.target() instanceof Template.Union below
                && below.operands().isEmpty()) {
            return variablesOf(edge.label());
        } else if (template instanceof Template.Union union && union.operands().size() == 1) {
            return needs(union.operands().head(), scope);
        }
        return template instanceof Template.Call call
                        && scope.labelFunction(call.function()).isDefined()
                ? needs(call.argument(), scope)
                : List.empty();
    }

    /** Another name for what may be absent may be absent too, as if an {@code optional} had bound it. */
    Option<Where> naming(Template.Let let, QueryScope scope) {
        Clause clause = new Clause.OptionalMatch(new GraphPattern.Bind(let.variable()), let.value(), let.span());
        return presence(let.value(), scope)
                .map(any -> new Where(desugarer, scope.barred("a let of what may be absent"), List.of(clause)));
    }

    Expr orElse(Template.OrElse choice, QueryScope scope) {
        Span span = choice.span();
        Expr first = desugarer.template(choice.first(), scope);
        Expr second = desugarer.template(choice.second(), scope);
        return evidence(choice.first(), scope, true).fold(() -> first, evidence -> {
            Name name = evidence instanceof Expr.Var row ? row.name() : desugarer.names.invented("first");
            Expr tested = new Expr.Var(name.as(Name.Role.FIRST), span);
            Expr either = new Expr.If(new Condition.IsEmpty(tested, span), second, first, span);
            return evidence instanceof Expr.Var ? either : new Expr.Let(name, evidence, either, span);
        });
    }

    /**
     * A graph that has edges just if the template is present; none if it always is. A query without results is absent only
     * before {@code ??}.
     */
    private Option<Expr> evidence(Template template, QueryScope scope, boolean isFirst) {
        Span span = template.span();
        if (template instanceof Template.OrElse choice) {
            return evidence(choice.second(), scope, isFirst)
                    .flatMap(second -> evidence(choice.first(), scope, true)
                            .map(first -> Core.union(List.of(first, second), span)));
        } else if (template instanceof Template.If choice) {
            List<Option<Expr>> arms =
                    List.of(choice.then(), choice.otherwise()).map(arm -> evidence(arm, scope, isFirst));
            return Option.when(
                    arms.exists(Option::isDefined),
                    () -> Core.choose(
                            desugarer.filters.condition(choice.condition(), scope),
                            arms.head().getOrElse(Core.evidence(span)),
                            arms.last().getOrElse(Core.evidence(span))));
        } else if (template instanceof Template.Let let) {
            return evidenceIn(let, scope, isFirst);
        } else if (template instanceof Template.Call call
                && scope.labelFunction(call.function()).isDefined()) {
            return evidence(call.argument(), scope, false);
        } else if (template instanceof Template.Select select) {
            return Option.when(isFirst, () -> results(select, scope));
        } else if (template instanceof Template.Call call && isExtreme(call, scope)) {
            return Option.when(isFirst, () -> desugarer.template(call, scope));
        }
        List<Template.Variable> needs = needs(template, scope);
        List<Name> rows = needs.flatMap(
                        use -> scope.variable(use.name(), use.span()).rows())
                .map(OptionalRows::row)
                .distinct();
        return rows.size() == 1
                ? Option.some(new Expr.Var(rows.head(), span))
                : Option.when(
                        !rows.isEmpty(), () -> Present.of(scope, needs).guard().apply(Core.evidence(span)));
    }

    private Option<Expr> evidenceIn(Template.Let let, QueryScope scope, boolean isFirst) {
        for (Where named : naming(let, scope)) {
            return evidence(let.body(), named.scope(), isFirst).map(named::around);
        }
        Name name = desugarer.names.written(let.variable().name());
        return evidence(let.body(), scope.withGraph(name.text(), name), isFirst)
                .map(body -> new Expr.Let(name, desugarer.template(let.value(), scope), body, let.span()));
    }

    /** The least or the greatest of nothing is a query without results. */
    private static boolean isExtreme(Template.Call call, QueryScope scope) {
        return !scope.functions().containsKey(call.function())
                && Aggregation.spelled(call.function()).exists(List.of(Aggregation.MIN, Aggregation.MAX)::contains);
    }

    /** An edge for each result, since a result may be empty itself. */
    private Expr results(Template.Select select, QueryScope scope) {
        Span span = select.span();
        Where where = new Where(desugarer, scope, select.where());
        Expr found = unlessAbsent(select.result(), where.scope(), any -> Core.evidence(span));
        return desugarer.parameters.limitOf(select, scope).contains(0) ? new Expr.Leaf(span) : where.around(found);
    }

    private static List<Template.Variable> variablesOf(LabelExpr label) {
        return label instanceof LabelExpr.Var variable
                ? List.of(new Template.Variable(variable.name().text(), variable.span()))
                : label.operands().flatMap(Absences::variablesOf);
    }
}
