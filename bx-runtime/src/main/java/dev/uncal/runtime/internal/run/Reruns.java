package dev.uncal.runtime.internal.run;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.runtime.internal.plan.Plan;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The verifying runs of one put. Every plan gives the same view, so the optimized one runs wherever the view settles the
 * verdict. Provenance and the wording of differences depend on the plan, and come from the one that gave today's view.
 */
public final class Reruns {
    /** How many verifying runs a put made of each plan. */
    public record Count(int optimized, int asWritten) {
        public static final Count NONE = new Count(0, 0);
    }

    private final Supplier<Plan> optimized;
    private final Plan written;
    private Count count = Count.NONE;

    /** The next way of an edit tends to need what the last one did, and would then run twice. */
    private boolean lastWasTraced;

    public Reruns(Supplier<Plan> optimized, Plan written) {
        this.optimized = optimized;
        this.written = written;
    }

    public Count count() {
        return count;
    }

    /** Runs today's program on another graph. {@code needsProvenance} says that its view alone will not do. */
    public Rerun on(Evaluation today, Graph changed, boolean needsProvenance) {
        boolean isTraced = needsProvenance || lastWasTraced;
        lastWasTraced = false;
        return new Rerun(today, changed, isTraced ? today.run().plan() : optimized.get());
    }

    /** A run in which limits and indexes let through the rows that they do today. */
    public Rerun pinned(Evaluation today, Graph changed, IntUnaryOperator oldEdges) {
        countRunOf(today.run().plan());
        return new Rerun(today, changed, today.rerunPinned(changed, oldEdges));
    }

    private void countRunOf(Plan plan) {
        count = TreeMapper.same(plan, written)
                ? new Count(count.optimized(), count.asWritten() + 1)
                : new Count(count.optimized() + 1, count.asWritten());
    }

    /** The program's result on one edited source. */
    public final class Rerun {
        private final Evaluation today;
        private final Graph changed;
        private Evaluation run;

        private Rerun(Evaluation today, Graph changed, Plan plan) {
            this.today = today;
            this.changed = changed;
            Evaluation quick = isTodays(plan) ? null : attempt(plan);
            run = quick == null ? runOf(today.run().plan()) : quick;
        }

        private Rerun(Evaluation today, Graph changed, Evaluation run) {
            this.today = today;
            this.changed = changed;
            this.run = run;
        }

        /** Good for its view, up to bisimulation and with its order. */
        public Evaluation any() {
            return run;
        }

        /** The run by the plan of today's view, which is made if need be. */
        public Evaluation traced() {
            lastWasTraced = true;
            if (!isTodays(run.run().plan())) {
                run = runOf(today.run().plan());
            }
            return run;
        }

        /** Of several faults, each plan may meet another first. So a failure is left for today's plan to report. */
        private @Nullable Evaluation attempt(Plan plan) {
            try {
                return runOf(plan);
            } catch (UncalException failure) {
                return null;
            }
        }

        private Evaluation runOf(Plan plan) {
            countRunOf(plan);
            return today.rerun(changed, plan);
        }

        private boolean isTodays(Plan plan) {
            return TreeMapper.same(plan, today.run().plan());
        }
    }
}
