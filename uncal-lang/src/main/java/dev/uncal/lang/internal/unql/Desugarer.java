package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.label.Aggregation;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.ParameterBinder;
import dev.uncal.lang.internal.syntax.Parameters;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Translates templates, and hands each kind of query to the class that knows it. */
public final class Desugarer {
    /** UnCAL has no functions, so each call is a copy, and calls of calls multiply. */
    private static final int MOST_TEMPLATES = 500_000;

    final Names names;
    final Filters filters = new Filters(this);
    final ParameterPatterns parameters;
    final Absences absences = new Absences(this);
    private int translated;

    private Desugarer(Query query, ParameterBinder binder) {
        parameters = new ParameterPatterns(binder);
        names = new Names(query.variables());
    }

    public static Program translate(Query query) {
        return translate(query, new ParameterBinder(Parameters.NONE));
    }

    public static Program translate(Query query, ParameterBinder binder) {
        Desugarer desugarer = new Desugarer(query, binder);
        Expr body = DeepStack.call(() -> desugarer.template(query.body(), desugarer.parameters.outermost()));
        return binder.bind(new Program(body, query.directives()));
    }

    /** The paths in a query's translation, by the label variable of the {@code rec} that follows each. */
    public static Map<Name, PathExpr> pathsOf(Query query, ParameterBinder binder) {
        Desugarer desugarer = new Desugarer(query, binder);
        DeepStack.call(() -> desugarer.template(query.body(), desugarer.parameters.outermost()));
        return HashMap.ofAll(desugarer.names.paths);
    }

    Expr template(Template template, QueryScope scope) {
        Span span = template.span();
        if (++translated > MOST_TEMPLATES) {
            throw UncalException.limit(
                    Diagnostic.at(span, "the query unfolds to more than " + MOST_TEMPLATES + " expressions")
                            .withHint("each call of an sfun is a copy of it; name repeated results with let"));
        }
        if (template instanceof Template.Edge edge) {
            return edge(edge, scope);
        } else if (template instanceof Template.Union union) {
            return Core.union(union.operands().map(operand -> template(operand, scope)), span);
        } else if (template instanceof Template.Variable variable) {
            return parameters.isParameter(variable, scope)
                    ? new Expr.Var(Name.of(variable.name()), span)
                    : absences.unlessAbsent(
                            variable, scope, inner -> value(inner.variable(variable.name(), span), span));
        } else if (template instanceof Template.Doc doc) {
            return new Expr.Doc(doc.file(), span);
        } else if (template instanceof Template.Match match) {
            return match.call();
        } else if (template instanceof Template.If choice) {
            Condition condition = filters.condition(choice.condition(), scope);
            return new Expr.If(condition, template(choice.then(), scope), template(choice.otherwise(), scope), span);
        } else if (template instanceof Template.Let let) {
            return let(let, scope);
        } else if (template instanceof Template.Functions functions) {
            return template(functions.body(), new FunctionGroup(this, functions.functions(), scope).declare());
        } else if (template instanceof Template.Call call) {
            boolean isCycle =
                    call.function().equals("cycle") && !scope.functions().containsKey("cycle");
            return isCycle ? new MarkedGraphs(this, scope).cycle(call) : call(call, scope);
        } else if (template instanceof Template.Marked marked) {
            return new MarkedGraphs(this, scope).translate(marked);
        } else if (template instanceof Template.OrElse choice) {
            return absences.orElse(choice, scope);
        } else if (template instanceof Template.Select select) {
            return new SelectQuery(this, select).translate(scope);
        }
        return new Updater(this, withoutNamedSteps((Template.Update) template, scope), scope).translate();
    }

    private Template.Update withoutNamedSteps(Template.Update written, QueryScope scope) {
        Template.Update update = written.along(parameters.filled(written.path(), scope));
        return NamedStep.firstIn(update.path()).fold(() -> update, step -> step.cut(update, scope, names));
    }

    private Expr let(Template.Let let, QueryScope scope) {
        for (Where named : absences.naming(let, scope)) {
            return named.around(template(let.body(), named.scope()));
        }
        Expr value = template(let.value(), scope.barred("the value of a let"));
        Name name = names.written(let.variable().name());
        return new Expr.Let(name, value, template(let.body(), scope.withGraph(name.text(), name)), let.span());
    }

    private Expr edge(Template.Edge edge, QueryScope scope) {
        LabelReader reader = new LabelReader(this, scope);
        LabelExpr label = reader.label(edge.label());
        QueryScope below = reader.readsGraphs()
                ? scope.barred(
                        "an edge whose label " + (reader.mayBeAbsent() ? "may be absent" : "is a graph variable"))
                : scope;
        return reader.forEachLabel(absences.unlessAbsent(
                edge.target(), below, inner -> new Expr.Edge(label, template(edge.target(), inner), edge.span())));
    }

    /** An sfun hides a built-in function of its name. */
    private Expr call(Template.Call call, QueryScope scope) {
        Option<Aggregation> aggregation = Aggregation.spelled(call.function());
        if (aggregation.isDefined() && !scope.functions().containsKey(call.function())) {
            Expr argument = template(call.argument(), scope.barred("the argument of `" + call.function() + "`"));
            return new Expr.Primitive(new EdgeFunction.Aggregate(aggregation.get()), argument, call.span());
        }
        return scope.labelFunction(call.function())
                .filter(function -> function.arity() == 1)
                .fold(() -> scope.function(call).call(call, scope), function -> valuesOf(function, call, scope));
    }

    /** A label function where a graph belongs gives a value for each label that leaves its argument. */
    private Expr valuesOf(LabelFunction function, Template.Call call, QueryScope scope) {
        Span span = call.span();
        Expr argument = template(call.argument(), scope.barred("the argument of `" + call.function() + "`"));
        Name label = names.invented("l");
        LabelExpr result = new LabelExpr.Call(function, List.of(new LabelExpr.Var(label, span)), span);
        return new Expr.Rec(label, names.invented("g"), Core.leafEdge(result), argument, span);
    }

    /** A label where a graph belongs is the value that it spells, and a symbol spells a string. */
    static Expr value(QueryScope.Variable variable, Span span) {
        if (!variable.isLabel()) {
            return new Expr.Var(variable.name(), span);
        }
        LabelExpr label = new LabelExpr.Var(variable.name(), span);
        return new Expr.If(
                new Condition.HasKind(KindTest.SYMBOL, label, span),
                Core.leafEdge(new LabelExpr.Call(Conversion.STRING, List.of(label), span)),
                Core.leafEdge(label),
                span);
    }
}
