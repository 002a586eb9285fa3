package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.EdgeFunction.Direction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.SortKey;
import dev.uncal.lang.internal.unql.tree.Template;

/** A {@code select}: its rows are sorted, then made distinct, and then cut off at the limit. */
record SelectQuery(Desugarer desugarer, Template.Select select) {
    Expr translate(QueryScope scope) {
        Expr rows = sortedRows(new Where(desugarer, scope, select.where()));
        Expr kept = select.distinct() ? apply(new EdgeFunction.Distinct(), rows) : rows;
        return desugarer
                .parameters
                .limitOf(select, scope)
                .fold(() -> kept, count -> apply(new EdgeFunction.Limit(count), kept));
    }

    private Expr sortedRows(Where where) {
        Expr result = desugarer.template(select.result(), where.scope());
        if (select.order().isEmpty()) {
            return where.around(result);
        }
        Span span = result.span();
        Expr fields = Core.union(
                select.order().map(key -> key(key, where.scope())).append(edge(EdgeFunction.Sort.VALUE, result)), span);
        return apply(
                new EdgeFunction.Sort(
                        select.order().map(key -> key.descending() ? Direction.DESCENDING : Direction.ASCENDING)),
                where.around(edge(Label.ELEMENT, fields)));
    }

    private Expr key(SortKey key, QueryScope scope) {
        if (key.label() instanceof LabelExpr.Var written
                && !scope.variable(written.name().text(), key.span()).isLabel()) {
            // The sort reads a graph's first label itself, which saves a loop in every row.
            Template graph = new Template.Variable(written.name().text(), key.span());
            return edge(EdgeFunction.Sort.KEY, desugarer.template(graph, scope));
        }
        LabelReader reader = new LabelReader(desugarer, scope);
        Expr label = Core.leafEdge(reader.label(key.label()));
        return edge(EdgeFunction.Sort.KEY, reader.forEachLabel(label));
    }

    private static Expr edge(Label label, Expr target) {
        return new Expr.Edge(new LabelExpr.Constant(label, target.span()), target, target.span());
    }

    private Expr apply(EdgeFunction function, Expr body) {
        return new Expr.Primitive(function, body, select.span());
    }
}
