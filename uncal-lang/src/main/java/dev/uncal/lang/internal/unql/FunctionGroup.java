package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Sfun;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;

/** Functions that are defined together: one {@code rec} with a marker for each. A recursive call is that marker. */
final class FunctionGroup {
    private final Desugarer desugarer;
    private final List<Sfun> functions;
    private final QueryScope outer;

    FunctionGroup(Desugarer desugarer, List<Sfun> functions, QueryScope outer) {
        this.desugarer = desugarer;
        this.functions = functions;
        this.outer = outer;
    }

    /** The outer scope with these functions. They are translated once here, so that one never called is checked too. */
    QueryScope declare() {
        HashMap<String, Sfun> byName = new HashMap<>();
        for (Sfun function : functions) {
            Sfun first = byName.putIfAbsent(function.name(), function);
            if (first != null) {
                throw UncalException.badInput(
                        Diagnostic.at(function.span(), "`" + function.name() + "` is defined twice")
                                .withNote(first.span(), "it is first defined here")
                                .withHint("join the cases of one function with `|`"));
            }
        }
        Span span = functions.head().span();
        apply(functions.head().name(), new Expr.Leaf(span), span);
        return scope();
    }

    Expr call(Template.Call call, QueryScope scope) {
        Option<QueryScope.Case> enclosing = scope.cases().get(this);
        if (enclosing.isEmpty()) {
            return apply(
                    call.function(), desugarer.template(call.argument(), scope.barred("another call")), call.span());
        }
        boolean structural = call.argument() instanceof Template.Variable variable
                && scope.variable(variable.name(), variable.span())
                        .name()
                        .equals(enclosing.get().below());
        if (!structural) {
            throw notStructural(
                    call,
                    "its argument is not the variable right below the case's edge",
                    "in a case `" + call.function() + "({$l: $g})`, only `" + call.function() + "($g)` is sure to end");
        }
        if (enclosing.get().barrier().isDefined()) {
            throw notStructural(
                    call,
                    "it stands in " + enclosing.get().barrier().get(),
                    "its result is still being built, so it can only stand under edges, `U` and the branches of `if`");
        }
        return new Expr.Output(marker(call.function()), call.span());
    }

    private static UncalException notStructural(Template.Call call, String reason, String hint) {
        return UncalException.badInput(Diagnostic.at(call.span(), "this recursive call is not structural: " + reason)
                .withHint(hint));
    }

    private QueryScope scope() {
        return functions.foldLeft(outer, (scope, function) -> scope.withFunction(function.name(), this));
    }

    private Marker marker(String function) {
        return functions.size() == 1 ? Marker.DEFAULT : Marker.of(function);
    }

    /** The {@code rec} takes the first names that the cases give to the label and to the graph below it. */
    private Expr apply(String entry, Expr argument, Span span) {
        List<GraphPattern.Member> edges = functions.flatMap(Sfun::cases).map(Sfun.Case::edge);
        Name label = named(edges.flatMap(edge -> edge.way().swap()), "l");
        Name below = named(edges.flatMap(edge -> variableOf(edge.below())), "g");
        QueryScope inside = scope().barred("another function's definition").inCase(this, below);
        List<Tuple2<Marker, Expr>> bodies = functions.map(function -> {
            Expr noCase = new Expr.Leaf(function.span());
            return Tuple.of(
                    marker(function.name()),
                    function.cases().foldRight(noCase, (one, later) -> tryCase(one, later, inside, label, below)));
        });
        return Core.mutualRec(label, below, Core.sideBySide(bodies, span), marker(entry), argument, span);
    }

    private Name named(List<Template.Variable> written, String otherwise) {
        return written.isEmpty()
                ? desugarer.names.invented(otherwise)
                : desugarer.names.written(written.head().name());
    }

    private static Option<Template.Variable> variableOf(GraphPattern pattern) {
        return pattern instanceof GraphPattern.Bind bind ? Option.some(bind.variable()) : Option.none();
    }

    private Expr tryCase(Sfun.Case one, Expr later, QueryScope inside, Name label, Name below) {
        GraphPattern.Member edge = desugarer.parameters.filled(one.edge(), inside);
        Condition fits =
                edge.way().fold(variable -> new Condition.Constant(true, edge.span()), path -> oneEdge(path, label));
        QueryScope scope = edge.way().fold(variable -> inside.withLabel(variable.name(), label), path -> inside);
        if (edge.below() instanceof GraphPattern.Bind bind
                && !desugarer.parameters.isParameter(bind.variable(), scope)) {
            return Core.choose(
                    fits,
                    desugarer.template(
                            one.result(), scope.withGraph(bind.variable().name(), below)),
                    later);
        }
        if (edge.below() instanceof GraphPattern.Members all && all.members().isEmpty()) {
            return Core.choose(fits, desugarer.template(one.result(), scope), later);
        }
        Where where = new Where(
                desugarer, scope, edge.way().swap().map(Template.Variable::name).toSet());
        where.addOnly(edge.below(), new Expr.Var(below, edge.below().span()));
        Condition found = Core.hasEdges(
                where.around(Core.evidence(edge.span())), edge.below().span());
        return Core.choose(
                Core.both(fits, found), where.around(desugarer.template(one.result(), where.scope())), later);
    }

    private static Condition oneEdge(PathExpr path, Name label) {
        if (path instanceof PathExpr.Step step) {
            return Core.passes(label, step);
        } else if (path instanceof PathExpr.Choice choice) {
            return choice.options()
                    .map(option -> oneEdge(option, label))
                    .reduceLeft((a, b) -> new Condition.Or(a, b, path.span()));
        }
        throw UncalException.badInput(
                Diagnostic.at(path.span(), "a case of an sfun looks at one edge, but this is a path")
                        .withHint(
                                "write a label, `_`, `!label`, a variable, or alternatives such as `(a|b)`; follow paths with select"));
    }
}
