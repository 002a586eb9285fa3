package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Finds the parts of an expression that do more than construct a graph. */
final class Computations {
    private Computations() {}

    static Option<Span> first(Expr expr) {
        if (expr instanceof Expr.Edge edge && !(edge.label() instanceof LabelExpr.Constant)) {
            return Option.some(edge.label().span());
        } else if (!isConstructor(expr)) {
            return Option.some(expr.span());
        }
        for (Expr child : children(expr)) {
            Option<Span> found = first(child);
            if (found.isDefined()) {
                return found;
            }
        }
        return Option.none();
    }

    /** Inference has found every free variable but {@code $db}, which a program has and a data file has not. */
    static void requireClosed(Expr expr) {
        if (expr instanceof Expr.Var variable && variable.name().equals(Name.DB)) {
            throw UncalException.badInput(Diagnostic.at(expr.span(), "this file is read as a graph, so it has no $db")
                    .withHint("if it is a program, give it before the source"));
        } else if (expr instanceof Expr.Let let && let.name().equals(Name.DB)) {
            requireClosed(let.value());
        } else if (expr instanceof Expr.Rec rec && rec.graph().equals(Name.DB)) {
            requireClosed(rec.argument());
        } else {
            children(expr).forEach(Computations::requireClosed);
        }
    }

    private static boolean isConstructor(Expr expr) {
        return expr instanceof Expr.Leaf
                || expr instanceof Expr.Edge
                || expr instanceof Expr.Union
                || expr instanceof Expr.Output
                || expr instanceof Expr.Input
                || expr instanceof Expr.Disjoint
                || expr instanceof Expr.Append
                || expr instanceof Expr.Cycle
                || expr instanceof Expr.Nothing;
    }

    private static List<Expr> children(Expr expr) {
        if (expr instanceof Expr.Edge edge) {
            return List.of(edge.target());
        } else if (expr instanceof Expr.Union union) {
            return union.operands();
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return disjoint.operands();
        } else if (expr instanceof Expr.Input input) {
            return List.of(input.body());
        } else if (expr instanceof Expr.Append append) {
            return List.of(append.upper(), append.lower());
        } else if (expr instanceof Expr.Cycle cycle) {
            return List.of(cycle.body());
        } else if (expr instanceof Expr.If choice) {
            return graphsIn(choice.condition()).append(choice.then()).append(choice.otherwise());
        } else if (expr instanceof Expr.Let let) {
            return List.of(let.value(), let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            return List.of(let.body());
        } else if (expr instanceof Expr.Rec rec) {
            return List.of(rec.body(), rec.argument());
        }
        return expr instanceof Expr.Primitive primitive ? List.of(primitive.body()) : List.empty();
    }

    private static List<Expr> graphsIn(Condition condition) {
        if (condition instanceof Condition.Not not) {
            return graphsIn(not.operand());
        } else if (condition instanceof Condition.And and) {
            return graphsIn(and.left()).appendAll(graphsIn(and.right()));
        } else if (condition instanceof Condition.Or or) {
            return graphsIn(or.left()).appendAll(graphsIn(or.right()));
        } else if (condition instanceof Condition.Bisimilar test) {
            return List.of(test.left(), test.right());
        }
        return condition instanceof Condition.IsEmpty test ? List.of(test.graph()) : List.empty();
    }
}
