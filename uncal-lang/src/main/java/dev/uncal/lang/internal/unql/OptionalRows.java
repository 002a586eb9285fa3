package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.collection.List;

/**
 * One {@code optional}, as a loop over rows. Each match is a row with a field for each variable, and if there is none,
 * there is one row without fields. So the rest of the query stands only once:
 *
 * <pre>
 * let $matches = (select {row: {r: $r}} where P in T) in
 * rec(\($l, $row). REST)(if isempty($matches) then {row: rec(\($l, $g). $g)($matches)} else $matches)
 * </pre>
 *
 * The row without fields is spelled as the fields of all matches, so that a put can see what would fill it.
 */
record OptionalRows(Names names, Name row, Span span) {
    private static final Label ROW = Label.symbol("row");

    OptionalRows(Names names, Span span) {
        this(names, names.invented("row"), span);
    }

    /** The body once for each row. {@code pattern} binds the variables. */
    Expr around(Expr body, Where pattern, List<QueryScope.Variable> variables) {
        Name name = names.invented("matches").as(Name.Role.MATCHES);
        Expr matches = new Expr.Var(name, span);
        Name fields = names.invented("g");
        Expr unmatched = new Expr.Rec(names.invented("l"), fields, new Expr.Var(fields, span), matches, span);
        Expr rows = new Expr.If(new Condition.IsEmpty(matches, span), edge(ROW, unmatched), matches, span);
        return new Expr.Let(
                name,
                pattern.around(edge(ROW, Core.union(variables.map(this::field), span))),
                new Expr.Rec(names.invented("l"), row, body, rows, span),
                span);
    }

    /** The body if the row has the variable's field, with {@code name} bound to its value; and else nothing. */
    Expr read(QueryScope.Variable variable, Name name, Expr body, Span place) {
        Name key = names.invented("l");
        Name field = variable.isLabel() ? names.invented("g").as(Name.Role.FIELD) : name;
        Expr reader = variable.isLabel()
                ? new Expr.Rec(name, names.invented("g"), body, new Expr.Var(field, place), place)
                : body;
        Condition isField = Core.passes(key, new PathExpr.Step(List.of(keyOf(variable)), false, place));
        return new Expr.Rec(key, field, Core.when(isField, reader), new Expr.Var(row, place), place);
    }

    private Expr field(QueryScope.Variable variable) {
        return edge(
                keyOf(variable),
                variable.isLabel()
                        ? Core.leafEdge(new LabelExpr.Var(variable.name(), span))
                        : new Expr.Var(variable.name(), span));
    }

    private static Label keyOf(QueryScope.Variable variable) {
        return Label.symbol(variable.name().text());
    }

    private Expr edge(Label label, Expr target) {
        return new Expr.Edge(new LabelExpr.Constant(label, span), target, span);
    }
}
