package dev.uncal.runtime.internal;

import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.optimizer.internal.Optimizer;
import dev.uncal.optimizer.internal.Rewriting;
import dev.uncal.runtime.internal.plan.JoinConditions;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;

/**
 * The plans of one program, each compiled when it is first needed. Two that would do the same work are one object, so
 * that one run serves both.
 *
 * @param written keeps all that a put's searches and refusals read
 * @param optimized is the fastest way to the view
 * @param verifying is the fastest that fails on the same sources at every level
 */
record CompiledPlans(Lazy<Rewriting> rewriting, Lazy<Plan> written, Lazy<Plan> optimized, Lazy<Plan> verifying) {
    static CompiledPlans of(TypedProgram program, Level level) {
        Lazy<Rewriting> rewriting = Lazy.of(() -> Optimizer.rewrite(program, level));
        Lazy<Plan> written = Lazy.of(() -> Plan.of(program, Plan.Purpose.PUT));
        Lazy<Plan> unrewritten = Lazy.of(() -> {
            Plan lean = Plan.of(program, Plan.Purpose.GET);
            return lean.recursions().stream().anyMatch(Recursion::isSearch) ? lean : written.get();
        });
        Lazy<Plan> optimized = Lazy.of(() -> rewriting.get().steps().isEmpty()
                ? unrewritten.get()
                : Plan.of(rewriting.get().program(), Plan.Purpose.GET));
        Lazy<Plan> verifying = Lazy.of(
                () -> (AvoidableFaults.arePossibleIn(program.program().body()) ? unrewritten : optimized).get());
        return new CompiledPlans(rewriting, written, optimized, verifying);
    }

    boolean isWritten(Evaluation run) {
        return TreeMapper.same(run.run().plan(), written.get());
    }

    /** Whether renames of copied labels can do without the written plan. The keys of joins, defaults, kept labels and side effects cannot. */
    boolean canPutCopies(PutPolicy policy) {
        return policy.law() != Law.ANYTHING
                && policy.placement().kept().isEmpty()
                && !TreeMapper.same(verifying.get(), written.get())
                && written.get().defaultEntries().isEmpty()
                && JoinConditions.in(written.get()).isEmpty();
    }
}
