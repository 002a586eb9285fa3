package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.typing.TypedProgram;
import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.control.Option;

/**
 * An expression with code of its own, by which a run can be asked for the graph that it has in some frame. Only a
 * trace's plan has probes.
 *
 * @param roots the expression's graph, with its output markers left on it; empty where no stage needs it
 * @param parts the subexpressions, in the order of their compilation
 */
public record Probe(
        Expr expr, SortedMap<Marker, Code> roots, List<Probe> parts, Option<Recursion> recursion, Option<Guard> guard) {
    /** A plan, and the probe of its whole program. */
    public record Probed(Plan plan, Probe program) {}

    public static Probed of(TypedProgram program) {
        return DeepStack.call(() -> new PlanCompiler(Plan.Purpose.TRACE)
                .probedPlan(program.program().body()));
    }

    /** Whether a trace draws the expression. */
    public static boolean isStage(Expr expr) {
        return expr instanceof Expr.Rec
                || expr instanceof Expr.Append
                || expr instanceof Expr.Cycle
                || expr instanceof Expr.Let;
    }

    /** The probe of a direct subexpression. */
    public Probe part(Expr subexpression) {
        return parts.find(part -> TreeMapper.same(part.expr(), subexpression)).get();
    }
}
