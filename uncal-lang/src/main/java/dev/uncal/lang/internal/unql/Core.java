package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.Tuple2;
import io.vavr.collection.List;

/** The shapes of UnCAL that the translation builds again and again. */
final class Core {
    private Core() {}

    /** Flat, and without the empty operands. */
    static Expr union(List<Expr> operands, Span span) {
        List<Expr> flat = operands.flatMap(
                        operand -> operand instanceof Expr.Union union ? union.operands() : List.of(operand))
                .filter(operand -> !(operand instanceof Expr.Leaf));
        return flat.isEmpty() ? new Expr.Leaf(span) : flat.size() == 1 ? flat.head() : new Expr.Union(flat, span);
    }

    static Expr leafEdge(LabelExpr label) {
        return new Expr.Edge(label, new Expr.Leaf(label.span()), label.span());
    }

    /** Some edge, for where only its presence counts. */
    static Expr evidence(Span span) {
        return leafEdge(new LabelExpr.Constant(Label.symbol("found"), span));
    }

    static Condition hasEdges(Expr graph, Span span) {
        return new Condition.Not(new Condition.IsEmpty(graph, span), span);
    }

    static Expr choose(Condition condition, Expr then, Expr otherwise) {
        if (condition instanceof Condition.Constant constant) {
            return constant.value() ? then : otherwise;
        }
        return new Expr.If(condition, then, otherwise, condition.span());
    }

    static Expr when(Condition condition, Expr then) {
        return choose(condition, then, new Expr.Leaf(condition.span()));
    }

    static Condition both(Condition left, Condition right) {
        if (isTrue(left) || isTrue(right)) {
            return isTrue(left) ? right : left;
        }
        return new Condition.And(left, right, right.span());
    }

    /** Whether a label passes one step of a path. */
    static Condition passes(Name label, PathExpr.Step step) {
        Span span = step.span();
        Relation relation = step.negated() ? Relation.NOT_EQUAL : Relation.EQUAL;
        return step.labels()
                .<Condition>map(value -> new Condition.Compare(
                        relation, new LabelExpr.Var(label, span), new LabelExpr.Constant(value, span), span))
                .reduceLeftOption(
                        (a, b) -> step.negated() ? new Condition.And(a, b, span) : new Condition.Or(a, b, span))
                .getOrElse(new Condition.Constant(step.negated(), span));
    }

    /** A {@code rec} with one body per marker, entered at one of them. A lone body has the marker {@code &}. */
    static Expr mutualRec(Name label, Name graph, Expr bodies, Marker entry, Expr argument, Span span) {
        Expr rec = new Expr.Rec(label, graph, bodies, argument, span);
        return entry.isDefault() ? rec : new Expr.Append(new Expr.Output(entry, span), rec, span);
    }

    static Expr sideBySide(List<Tuple2<Marker, Expr>> bodies, Span span) {
        return bodies.size() == 1
                ? bodies.head()._2()
                : new Expr.Disjoint(bodies.map(body -> new Expr.Input(body._1(), body._2(), span)), span);
    }

    private static boolean isTrue(Condition condition) {
        return condition instanceof Condition.Constant constant && constant.value();
    }
}
