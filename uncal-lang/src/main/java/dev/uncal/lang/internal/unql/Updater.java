package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.EdgeFunction.Part;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * {@code replace}, {@code delete}, {@code remove} and {@code extend}: a {@code rec} that copies its source while it runs the path's
 * automaton. That must be deterministic, since each edge is copied once. Where no match can follow, the source is shared.
 */
final class Updater {
    private static final int MOST_STATES = 20_000;

    private final Desugarer desugarer;
    private final Template.Update update;
    private final QueryScope scope;
    private final Span span;
    private final Name label;
    private final Name below;

    Updater(Desugarer desugarer, Template.Update update, QueryScope outer) {
        this.desugarer = desugarer;
        this.update = update;
        scope = outer.barred("a nested query");
        span = update.path().span().to(update.match().span());
        label = update.site()
                .label()
                .fold(() -> desugarer.names.invented("l"), variable -> desugarer.names.written(variable.name()));
        below = desugarer.names.written(update.match().name());
    }

    Expr translate() {
        Expr source = desugarer.template(update.source(), scope);
        if (IndexedPath.hasIndex(update.path())) {
            return along(IndexedPath.parts(update.path()), source);
        }
        desugarer.names.paths.put(label, update.path());
        Positions path = new Positions(update.path());
        if (update.verb() != Template.Verb.EXTEND || !path.matchesEmptyPath()) {
            return copy(source, path);
        }
        Name root = desugarer.names.written(update.match().name());
        Where where = where(root);
        Expr added = where.around(desugarer.template(update.content(), where.scope()));
        return new Expr.Let(root, source, Core.union(List.of(copy(new Expr.Var(root, span), path), added), span), span);
    }

    /** The steps before an index are copied by a {@code rec} of their own. Each ends in an array, which is cut in three. */
    private Expr along(List<PathExpr> parts, Expr source) {
        int first = parts.indexWhere(IndexedPath::hasIndex);
        if (first != 0) {
            desugarer.names.paths.putIfAbsent(label, IndexedPath.sequence(parts, span));
        }
        if (first < 0) {
            return copy(source, new Positions(IndexedPath.sequence(parts, span)));
        }
        if (!(parts.get(first) instanceof PathExpr.Index index)
                || !parts.take(first).forAll(IndexedPath::isOneEdge)) {
            throw UncalException.badInput(
                    Diagnostic.at(
                                    update.path().span(),
                                    "to change a graph at an index, each step up to it must be one edge")
                            .withHint(
                                    "write the steps out, as in `spec.containers.[0]`, without `*`, `+` or `?` and with no index among alternatives"));
        }
        List<PathExpr> rest = parts.drop(first + 1).prepend(new PathExpr.Step(List.empty(), true, span));
        if (first == 0) {
            Name array = desugarer.names.invented("array");
            return new Expr.Let(array, source, atIndex(index, rest, new Expr.Var(array, span)), span);
        }
        Expr changed = copied(atIndex(index, rest, new Expr.Var(below, span)));
        return copy(source, new Positions(IndexedPath.sequence(parts.take(first), span)), unchanged -> changed);
    }

    private Expr atIndex(PathExpr.Index index, List<PathExpr> rest, Expr array) {
        Function<Part, Expr> part =
                which -> new Expr.Primitive(new EdgeFunction.Element(index.position(), which), array, index.span());
        List<Expr> pieces =
                List.of(part.apply(Part.BEFORE), along(rest, part.apply(Part.ELEMENT)), part.apply(Part.AFTER));
        return Core.choose(Core.hasEdges(part.apply(Part.ELEMENT), index.span()), Core.union(pieces, span), array);
    }

    private Expr copy(Expr source, Positions path) {
        Where where = where(below);
        Expr content = desugarer.template(update.content(), where.scope());
        return copy(source, path, rest -> changed(rest, content, where));
    }

    /** {@code atMatch} gives what stands for a matched edge, from the copy of what is below it. */
    private Expr copy(Expr source, Positions path, UnaryOperator<Expr> atMatch) {
        Automaton automaton = Automaton.deterministic(path, MOST_STATES).getOrElseThrow(this::tooManyStates);
        Expr bodies = automaton.bodies(
                label,
                move -> {
                    Expr rest = move.next()
                            .<Expr>map(state -> new Expr.Output(automaton.marker(state), span))
                            .getOrElse(new Expr.Var(below, span));
                    return move.accepts() ? atMatch.apply(rest) : copied(rest);
                },
                span);
        return Core.mutualRec(label, below, bodies, automaton.marker(0), source, span);
    }

    private Expr changed(Expr rest, Expr content, Where where) {
        boolean wholeEdge = update.site().wholeEdge() || update.verb() == Template.Verb.REMOVE;
        Expr unchanged = wholeEdge ? copied(rest) : rest;
        Expr changed = update.verb() == Template.Verb.EXTEND
                ? Core.union(List.of(unchanged, where.around(content)), span)
                : where.aroundOrElse(content, unchanged);
        return wholeEdge ? changed : copied(changed);
    }

    private Expr copied(Expr target) {
        return new Expr.Edge(new LabelExpr.Var(label, span), target, span);
    }

    private Where where(Name match) {
        Where where = new Where(
                desugarer,
                scope.withGraph(match.text(), match),
                HashSet.of(match.text()).addAll(update.site().joined()));
        update.site().label().forEach(variable -> where.addOuterLabel(variable, label));
        where.addAll(update.where());
        return where;
    }

    private UncalException tooManyStates() {
        return UncalException.limit(Diagnostic.at(
                        update.path().span(),
                        "to change a graph along this path takes more than " + MOST_STATES + " states")
                .withHint("each `_` after a `_*` and a label doubles them; move those steps to the where"));
    }
}
