package dev.uncal.lang.internal.typing;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Program;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Infers marker types bottom-up, in one pass, as in Hidaka et al., "Marker-directed optimization of UnCAL graph
 * transformations" (LOPSTR 2011). With m markers, a tree of size n takes O(n + m log² m) time, apart from products and
 * the uses of variables. A subtree that needs no change comes back as the same object.
 */
public final class MarkerInference {
    /** An instance works on one node. These are its graph operands, typed, in the order of the text. */
    private final Deque<Typed> operands = new ArrayDeque<>(2);

    private record Typed(Expr expr, MarkerType type) {}

    private MarkerInference() {}

    /** Checks a program over a source without output markers. */
    public static TypedProgram check(Program program) {
        return check(program, TreeSet.empty());
    }

    /** Checks a program whose {@code $db} has these output markers. */
    public static TypedProgram check(Program program, SortedSet<Marker> dbOutputs) {
        TypeScope scope = TypeScope.ofSource(MarkerType.rooted(dbOutputs));
        Typed body = DeepStack.call(() -> infer(program.body(), scope));
        return new TypedProgram(
                same(body.expr(), program.body()) ? program : program.withBody(body.expr()), body.type(), dbOutputs);
    }

    private static Typed infer(Expr expr, TypeScope scope) {
        MarkerInference node = new MarkerInference();
        Expr rebuilt = node.rebuild(expr, scope);
        return new Typed(
                rebuilt,
                TypeRules.apply(rebuilt, operand -> node.operands.remove().type()));
    }

    private Expr operand(Expr expr, TypeScope scope) {
        return keep(infer(expr, scope));
    }

    private Expr keep(Typed operand) {
        operands.add(operand);
        return operand.expr();
    }

    private Expr rebuild(Expr expr, TypeScope scope) {
        Span span = expr.span();
        if (expr instanceof Expr.Edge edge) {
            scope.check(edge.label());
            Expr target = operand(edge.target(), scope);
            return same(target, edge.target()) ? expr : new Expr.Edge(edge.label(), target, span);
        } else if (expr instanceof Expr.Var variable) {
            MarkerType type = scope.typeOf(variable);
            return type.equals(variable.type()) ? expr : new Expr.Var(variable.name(), type, span);
        } else if (expr instanceof Expr.Input input) {
            Expr body = operand(input.body(), scope);
            return same(body, input.body()) ? expr : new Expr.Input(input.marker(), body, span);
        } else if (expr instanceof Expr.Union union) {
            return operandsStay(union.operands(), scope) ? expr : new Expr.Union(newOperands(), span);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return operandsStay(disjoint.operands(), scope) ? expr : new Expr.Disjoint(newOperands(), span);
        } else if (expr instanceof Expr.Append append) {
            Expr upper = operand(append.upper(), scope);
            Expr lower = operand(append.lower(), scope);
            return same(upper, append.upper()) && same(lower, append.lower())
                    ? expr
                    : new Expr.Append(upper, lower, span);
        } else if (expr instanceof Expr.Cycle cycle) {
            Expr body = operand(cycle.body(), scope);
            return same(body, cycle.body()) ? expr : new Expr.Cycle(body, span);
        } else if (expr instanceof Expr.Primitive primitive) {
            Expr body = operand(primitive.body(), scope);
            return same(body, primitive.body()) ? expr : new Expr.Primitive(primitive.function(), body, span);
        } else if (expr instanceof Expr.If choice) {
            Condition condition = rebuild(choice.condition(), scope);
            Expr then = operand(choice.then(), scope);
            Expr otherwise = operand(choice.otherwise(), scope);
            return same(condition, choice.condition())
                            && same(then, choice.then())
                            && same(otherwise, choice.otherwise())
                    ? expr
                    : new Expr.If(condition, then, otherwise, span);
        } else if (expr instanceof Expr.Let let) {
            Typed value = infer(let.value(), scope);
            Expr body = operand(let.body(), scope.withGraph(let.name(), value.type()));
            return same(value.expr(), let.value()) && same(body, let.body())
                    ? expr
                    : new Expr.Let(let.name(), value.expr(), body, span);
        } else if (expr instanceof Expr.LabelLet let) {
            scope.check(let.value());
            Expr body = operand(let.body(), scope.withLabel(let.name()));
            return same(body, let.body()) ? expr : new Expr.LabelLet(let.name(), let.value(), body, span);
        } else if (expr instanceof Expr.Rec rec) {
            return rebuildRec(rec, scope);
        }
        return expr;
    }

    private boolean operandsStay(List<Expr> written, TypeScope scope) {
        boolean stay = true;
        for (Expr operand : written) {
            stay &= same(operand(operand, scope), operand);
        }
        return stay;
    }

    private List<Expr> newOperands() {
        return List.ofAll(operands).map(Typed::expr);
    }

    private Expr rebuildRec(Expr.Rec rec, TypeScope scope) {
        if (rec.label().equals(rec.graph())) {
            throw TypeErrors.boundTwice(rec);
        }
        Typed source = infer(rec.argument(), scope);
        TypeScope inner = scope.withLabel(rec.label())
                .withGraph(rec.graph(), MarkerType.rooted(source.type().outputs()));
        Expr body = keep(padded(infer(rec.body(), inner)));
        Expr argument = keep(source);
        return same(body, rec.body()) && same(argument, rec.argument())
                ? rec
                : new Expr.Rec(rec.label(), rec.graph(), body, argument, rec.span());
    }

    /** A {@code rec} body with {@code &z := {}} beside it for each output marker that is not yet an input. */
    private static Typed padded(Typed body) {
        MarkerType type = body.type();
        List<Marker> missing =
                type.outputs().toList().filter(marker -> !type.inputs().contains(marker));
        if (missing.isEmpty()) {
            return body;
        }
        Span span = body.expr().span();
        List<Expr> parts = body.expr() instanceof Expr.Disjoint disjoint ? disjoint.operands() : List.of(body.expr());
        List<Expr> padding = missing.map(marker -> new Expr.Input(marker, new Expr.Leaf(span), span));
        return new Typed(
                new Expr.Disjoint(parts.appendAll(padding), span),
                new MarkerType(TypeRules.hubMarkers(type), type.outputs()));
    }

    private static Condition rebuild(Condition condition, TypeScope scope) {
        Span span = condition.span();
        if (condition instanceof Condition.Compare compare) {
            scope.check(compare.left());
            scope.check(compare.right());
        } else if (condition instanceof Condition.HasKind test) {
            scope.check(test.operand());
        } else if (condition instanceof Condition.Not not) {
            Condition operand = rebuild(not.operand(), scope);
            return same(operand, not.operand()) ? condition : new Condition.Not(operand, span);
        } else if (condition instanceof Condition.And and) {
            Condition left = rebuild(and.left(), scope);
            Condition right = rebuild(and.right(), scope);
            return same(left, and.left()) && same(right, and.right())
                    ? condition
                    : new Condition.And(left, right, span);
        } else if (condition instanceof Condition.Or or) {
            Condition left = rebuild(or.left(), scope);
            Condition right = rebuild(or.right(), scope);
            return same(left, or.left()) && same(right, or.right()) ? condition : new Condition.Or(left, right, span);
        } else if (condition instanceof Condition.IsEmpty test) {
            Expr graph = infer(test.graph(), scope).expr();
            return same(graph, test.graph()) ? condition : new Condition.IsEmpty(graph, span);
        } else if (condition instanceof Condition.Bisimilar test) {
            Expr left = infer(test.left(), scope).expr();
            Expr right = infer(test.right(), scope).expr();
            return same(left, test.left()) && same(right, test.right())
                    ? condition
                    : new Condition.Bisimilar(left, right, span);
        }
        return condition;
    }

    /** Identity: comparing records by value would walk both trees. */
    private static boolean same(Object a, Object b) {
        return a == b;
    }
}
