package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Pattern;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;

/** How to search a pattern when some of its parameters are given: a list of steps for each body. */
public record SearchPlan(Pattern pattern, BitSet given, List<Branch> branches) {
    /**
     * The plan of one body.
     *
     * @param template a frame that holds the constants
     * @param decisive how many steps it takes to bind the parameters, with the checks that follow; the rest need succeed only once
     * @param mayRepeat whether those steps can give one match twice
     */
    public record Branch(List<Step> steps, IntList template, int decisive, boolean mayRepeat) {
        static Branch of(List<Step> steps, IntList template, int parameters) {
            int decisive = 0;
            for (int i = 0; i < steps.size(); i++) {
                Step step = steps.get(i);
                if (step.action() instanceof Action.Batch
                        || (decisive == i && step.binds().isEmpty())
                        || step.binds().intStream().anyMatch(slot -> slot < parameters)) {
                    decisive = i + 1;
                }
            }
            boolean mayRepeat = steps.subList(0, decisive).stream()
                    .anyMatch(step -> step.binds().intStream().anyMatch(slot -> slot >= parameters));
            return new Branch(steps, template, decisive, mayRepeat);
        }
    }

    public double cost() {
        return branches.stream().mapToDouble(branch -> Step.cost(branch.steps)).sum();
    }

    public double rows() {
        return branches.stream().mapToDouble(branch -> Step.rows(branch.steps)).sum();
    }

    /** Such as {@code reach^BF(A, B)}. */
    public String title() {
        return pattern.name()
                + StepTitles.adornment(pattern.parameters().size(), given::get)
                + pattern.parameters().mkString("(", ", ", ")");
    }
}
