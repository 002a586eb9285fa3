package dev.uncal.matching.internal.plan;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/**
 * A search operation: one predicate under one adornment, with its estimates for each row that reaches it.
 *
 * @param text what a plan shows, such as {@code src^FB(R, X)}
 * @param covers the atoms that it settles, by their numbers
 * @param binds the slots that it fills; none for a check
 * @param work the cost c of the papers; 0 for a check so cheap that it belongs to the step before
 * @param branching how many rows come of one
 */
public record Step(String text, IntList covers, IntList binds, double work, double branching, Action action) {
    /** The cost Σ∏c: each step's work, times the rows that the steps before it leave. */
    public static double cost(List<Step> steps) {
        double cost = 0;
        double rows = 1;
        for (Step step : steps) {
            cost += rows * step.work;
            rows *= step.branching;
        }
        return cost;
    }

    public static double rows(List<Step> steps) {
        return steps.stream().mapToDouble(Step::branching).reduce(1, (rows, factor) -> rows * factor);
    }
}
