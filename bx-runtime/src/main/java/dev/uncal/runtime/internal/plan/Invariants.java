package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.control.Option;

/**
 * Finds the {@code rec}s that do not depend on the loops around them. One of those runs once, as if a {@code let} outside
 * the loops named it.
 *
 * <p>That gives an equal graph anywhere. But a union shows a shared graph's edges once, and its copies' edges each, which
 * an array would reveal. So the compiler asks only where the graph cannot come to be part of a union. There its
 * edges lie below one that the loops built, so they need not have those loops as witnesses: deleting one would take that edge too.
 */
final class Invariants {
    private final FreeVariables freeVariables = new FreeVariables();
    private final Types types;

    Invariants(Types types) {
        this.types = types;
    }

    /** The place further out where the expression can run. */
    Option<Scope> homeOf(Expr expr, Scope scope) {
        Expr inner =
                expr instanceof Expr.Append append && append.upper() instanceof Expr.Output ? append.lower() : expr;
        if (scope.isTopLevel()
                || !(inner instanceof Expr.Rec rec)
                || !types.of(rec).outputs().isEmpty()) {
            return Option.none();
        }
        return Option.some(scope.outermostWith(freeVariables.of(rec))).filter(home -> home.depth() < scope.depth());
    }

    /** Whether the expression's root takes over the edges of some variable's root. */
    static boolean splicesVariable(Expr expr) {
        if (expr instanceof Expr.Union union) {
            return union.operands().exists(Invariants::splicesVariable);
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return disjoint.operands().exists(Invariants::splicesVariable);
        } else if (expr instanceof Expr.If choice) {
            return splicesVariable(choice.then()) || splicesVariable(choice.otherwise());
        } else if (expr instanceof Expr.Append append) {
            return splicesVariable(append.upper()) || splicesVariable(append.lower());
        } else if (expr instanceof Expr.Rec rec) {
            return splicesVariable(rec.body());
        } else if (expr instanceof Expr.Let let) {
            return splicesVariable(let.body());
        } else if (expr instanceof Expr.LabelLet let) {
            return splicesVariable(let.body());
        } else if (expr instanceof Expr.Input input) {
            return splicesVariable(input.body());
        } else if (expr instanceof Expr.Cycle cycle) {
            return splicesVariable(cycle.body());
        }
        return expr instanceof Expr.Var;
    }
}
