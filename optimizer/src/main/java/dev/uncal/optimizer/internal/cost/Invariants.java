package dev.uncal.optimizer.internal.cost;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.FreeVariables;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.ToIntFunction;

/**
 * Finds the {@code rec}s that do not depend on the loops around them. One of those runs once, as if a {@code let} outside
 * the loops named it. The planner and {@link Hoisting} both ask here, so that they agree.
 *
 * <p>That gives an equal graph anywhere. But a union shows a shared graph's edges once, and its copies' edges each, which
 * an array would reveal. So they ask only where the graph cannot come to be part of a union. There its
 * edges lie below one that the loops built, so they need not have those loops as witnesses: deleting one would take that edge too.
 */
public final class Invariants {
    private final FreeVariables freeVariables = new FreeVariables();
    private final Types types;

    public Invariants(Types types) {
        this.types = types;
    }

    /**
     * How many loops the expression needs around it, if fewer than the {@code depth} that it has.
     *
     * @param depths how many loops are around each variable's scope
     */
    public Option<Integer> homeOf(Expr expr, int depth, ToIntFunction<Name> depths) {
        return loopOf(expr)
                .filter(rec -> depth > 0 && types.of(rec).outputs().isEmpty())
                .map(rec -> freeVariables.of(rec).foldLeft(0, (home, name) -> Math.max(home, depths.applyAsInt(name))))
                .filter(home -> home < depth);
    }

    /** The expression if it is a {@code rec}, or the one that it enters at a marker, as a path does. */
    static Option<Expr.Rec> loopOf(Expr expr) {
        Expr inner =
                expr instanceof Expr.Append append && append.upper() instanceof Expr.Output ? append.lower() : expr;
        return inner instanceof Expr.Rec rec ? Option.some(rec) : Option.none();
    }

    /** Whether the expression's root takes over the edges of a graph that it did not build itself. */
    public static boolean splicesVariable(Expr expr) {
        return splices(expr, HashSet.empty());
    }

    /** {@code own} are the variables whose root edges are built anew each time. */
    private static boolean splices(Expr expr, Set<Name> own) {
        if (expr instanceof Expr.Union union) {
            return union.operands().exists(operand -> splices(operand, own));
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return disjoint.operands().exists(operand -> splices(operand, own));
        } else if (expr instanceof Expr.If choice) {
            return splices(choice.then(), own) || splices(choice.otherwise(), own);
        } else if (expr instanceof Expr.Append append) {
            return splices(append.upper(), own) || splices(append.lower(), own);
        } else if (expr instanceof Expr.Rec rec) {
            return splicesVariable(rec.body());
        } else if (expr instanceof Expr.Let let) {
            return splices(let.body(), splices(let.value(), own) ? own.remove(let.name()) : own.add(let.name()));
        } else if (expr instanceof Expr.LabelLet let) {
            return splices(let.body(), own);
        } else if (expr instanceof Expr.Input input) {
            return splices(input.body(), own);
        } else if (expr instanceof Expr.Cycle cycle) {
            return splices(cycle.body(), own);
        }
        return expr instanceof Expr.Var variable && !own.contains(variable.name());
    }
}
