package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;

/**
 * A path with indexes, which no automaton can read, cut at its last one. The part up to there gathers the elements that it
 * picks under one root, and the rest is searched from that root. So, as in any path, only the last edge is a witness.
 *
 * @param start has the edges that the rest starts with
 */
record IndexedPath(Expr start, PathExpr rest) {
    static boolean hasIndex(PathExpr path) {
        return path instanceof PathExpr.Index || path.operands().exists(IndexedPath::hasIndex);
    }

    static boolean isOneEdge(PathExpr path) {
        return path instanceof PathExpr.Choice choice
                ? choice.options().forAll(IndexedPath::isOneEdge)
                : path instanceof PathExpr.Step;
    }

    static IndexedPath cut(Names names, PathExpr path, Expr graph) {
        Span span = path.span();
        List<PathExpr> parts = parts(path);
        int last = parts.lastIndexWhere(IndexedPath::hasIndex);
        PathExpr rest = sequence(parts.drop(last + 1).prepend(new PathExpr.Step(List.empty(), true, span)), span);
        if (last == 0) {
            return new IndexedPath(lastEdges(names, parts.head(), graph), rest);
        }
        Name below = names.invented("g");
        Expr picked = lastEdges(names, parts.get(last), new Expr.Var(below, span));
        PathSearch before = new PathSearch(names, sequence(parts.take(last), span), names.invented("l"), below, span);
        return new IndexedPath(before.around(picked, graph), rest);
    }

    /** The steps of a sequence, without its parentheses. */
    static List<PathExpr> parts(PathExpr path) {
        return path instanceof PathExpr.Sequence sequence
                ? sequence.parts().flatMap(IndexedPath::parts)
                : List.of(path);
    }

    static PathExpr sequence(List<PathExpr> parts, Span span) {
        return parts.size() == 1 ? parts.head() : new PathExpr.Sequence(parts, span);
    }

    /** A root with the last edge of each match. */
    private static Expr lastEdges(Names names, PathExpr path, Expr graph) {
        Span span = path.span();
        if (path instanceof PathExpr.Index index) {
            return new Expr.Primitive(new EdgeFunction.Element(index.position()), graph, span);
        } else if (path instanceof PathExpr.Sequence || !hasIndex(path)) {
            Name label = names.invented("l");
            Name below = names.invented("g");
            Expr edge = new Expr.Edge(new LabelExpr.Var(label, span), new Expr.Var(below, span), span);
            return new PathSearch(names, path, label, below, span).around(edge, graph);
        } else if (!(graph instanceof Expr.Var)) {
            Name name = names.invented("from");
            return new Expr.Let(name, graph, lastEdges(names, path, new Expr.Var(name, span)), span);
        } else if (path instanceof PathExpr.Choice choice) {
            return Core.union(choice.options().map(option -> lastEdges(names, option, graph)), span);
        }
        PathExpr.Repeat repeat = (PathExpr.Repeat) path;
        if (repeat.repeated()) {
            throw UncalException.badInput(Diagnostic.at(span, "an index cannot be repeated by `*` or `+`")
                    .withHint(
                            "repeat `[]`, which is any element, and write the index after it, as in `(a.[])*.a.[0]`"));
        }
        Expr empty = new Expr.Edge(new LabelExpr.Constant(Label.symbol("start"), span), graph, span);
        return Core.union(List.of(empty, lastEdges(names, repeat.body(), graph)), span);
    }
}
