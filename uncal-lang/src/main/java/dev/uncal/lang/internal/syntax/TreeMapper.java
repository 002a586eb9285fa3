package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;

/**
 * The one traversal of core trees. Override the methods for what is to change, and call the {@code within} methods to go
 * on below. A subtree in which nothing changes comes back as the same object, and a rebuilt node keeps its span.
 */
public class TreeMapper {
    public Expr expr(Expr expr) {
        return within(expr);
    }

    public Condition condition(Condition condition) {
        return within(condition);
    }

    public LabelExpr label(LabelExpr label) {
        return within(label);
    }

    /** Called for a binding after what it binds and before its scope. */
    public Name binder(Name name) {
        return name;
    }

    public final Expr within(Expr expr) {
        Span span = expr.span();
        if (expr instanceof Expr.Edge edge) {
            LabelExpr label = label(edge.label());
            Expr target = expr(edge.target());
            return same(label, edge.label()) && same(target, edge.target()) ? expr : new Expr.Edge(label, target, span);
        } else if (expr instanceof Expr.Input input) {
            Expr body = expr(input.body());
            return same(body, input.body()) ? expr : new Expr.Input(input.marker(), body, span);
        } else if (expr instanceof Expr.Union union) {
            List<Expr> operands = union.operands().map(this::expr);
            return operands.corresponds(union.operands(), TreeMapper::same) ? expr : new Expr.Union(operands, span);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            List<Expr> operands = disjoint.operands().map(this::expr);
            return operands.corresponds(disjoint.operands(), TreeMapper::same)
                    ? expr
                    : new Expr.Disjoint(operands, span);
        } else if (expr instanceof Expr.Append append) {
            Expr upper = expr(append.upper());
            Expr lower = expr(append.lower());
            return same(upper, append.upper()) && same(lower, append.lower())
                    ? expr
                    : new Expr.Append(upper, lower, span);
        } else if (expr instanceof Expr.Cycle cycle) {
            Expr body = expr(cycle.body());
            return same(body, cycle.body()) ? expr : new Expr.Cycle(body, span);
        } else if (expr instanceof Expr.Primitive primitive) {
            Expr body = expr(primitive.body());
            return same(body, primitive.body()) ? expr : new Expr.Primitive(primitive.function(), body, span);
        } else if (expr instanceof Expr.If choice) {
            Condition condition = condition(choice.condition());
            Expr then = expr(choice.then());
            Expr otherwise = expr(choice.otherwise());
            boolean stays = same(condition, choice.condition())
                    && same(then, choice.then())
                    && same(otherwise, choice.otherwise());
            return stays ? expr : new Expr.If(condition, then, otherwise, span);
        }
        return withinBinding(expr);
    }

    private Expr withinBinding(Expr expr) {
        if (expr instanceof Expr.Let let) {
            Expr value = expr(let.value());
            Name name = binder(let.name());
            Expr body = expr(let.body());
            boolean stays = same(value, let.value()) && same(name, let.name()) && same(body, let.body());
            return stays ? expr : new Expr.Let(name, value, body, expr.span());
        } else if (expr instanceof Expr.LabelLet let) {
            LabelExpr value = label(let.value());
            Name name = binder(let.name());
            Expr body = expr(let.body());
            boolean stays = same(value, let.value()) && same(name, let.name()) && same(body, let.body());
            return stays ? expr : new Expr.LabelLet(name, value, body, expr.span());
        } else if (expr instanceof Expr.Rec rec) {
            Expr argument = expr(rec.argument());
            Name label = binder(rec.label());
            Name graph = binder(rec.graph());
            Expr body = expr(rec.body());
            boolean stays = same(argument, rec.argument())
                    && same(label, rec.label())
                    && same(graph, rec.graph())
                    && same(body, rec.body());
            return stays ? expr : new Expr.Rec(label, graph, body, argument, expr.span());
        }
        return expr;
    }

    public final Condition within(Condition condition) {
        Span span = condition.span();
        if (condition instanceof Condition.Not not) {
            Condition operand = condition(not.operand());
            return same(operand, not.operand()) ? condition : new Condition.Not(operand, span);
        } else if (condition instanceof Condition.And and) {
            Condition left = condition(and.left());
            Condition right = condition(and.right());
            return same(left, and.left()) && same(right, and.right())
                    ? condition
                    : new Condition.And(left, right, span);
        } else if (condition instanceof Condition.Or or) {
            Condition left = condition(or.left());
            Condition right = condition(or.right());
            return same(left, or.left()) && same(right, or.right()) ? condition : new Condition.Or(left, right, span);
        } else if (condition instanceof Condition.Compare compare) {
            LabelExpr left = label(compare.left());
            LabelExpr right = label(compare.right());
            boolean stays = same(left, compare.left()) && same(right, compare.right());
            return stays ? condition : new Condition.Compare(compare.relation(), left, right, span);
        } else if (condition instanceof Condition.HasKind test) {
            LabelExpr operand = label(test.operand());
            return same(operand, test.operand()) ? condition : new Condition.HasKind(test.test(), operand, span);
        } else if (condition instanceof Condition.IsEmpty test) {
            Expr graph = expr(test.graph());
            return same(graph, test.graph()) ? condition : new Condition.IsEmpty(graph, span);
        } else if (condition instanceof Condition.Bisimilar test) {
            Expr left = expr(test.left());
            Expr right = expr(test.right());
            return same(left, test.left()) && same(right, test.right())
                    ? condition
                    : new Condition.Bisimilar(left, right, span);
        }
        return condition;
    }

    public final LabelExpr within(LabelExpr label) {
        return label.match(constant -> constant, variable -> variable, call -> {
            List<LabelExpr> operands = call.operands().map(this::label);
            return operands.corresponds(call.operands(), TreeMapper::same)
                    ? call
                    : new LabelExpr.Call(call.function(), operands, call.span());
        });
    }

    /** Identity: comparing records by value would walk both trees. */
    public static boolean same(Object a, Object b) {
        return a == b;
    }
}
