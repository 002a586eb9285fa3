package dev.uncal.matching.internal.search;

import dev.uncal.matching.internal.plan.SearchPlan;
import dev.uncal.matching.internal.plan.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Counts the rows that each step gives, and shows them beside the estimates. */
final class StepCounts {
    private final IdentityHashMap<SearchPlan, Boolean> seen = new IdentityHashMap<>();
    private final List<SearchPlan> plans = new ArrayList<>();
    private final IdentityHashMap<Step, long[]> counts = new IdentityHashMap<>();

    void use(SearchPlan plan) {
        if (seen.put(plan, true) == null) {
            plans.add(plan);
        }
    }

    BooleanSupplier counted(Step step, BooleanSupplier rows) {
        long[] count = counts.computeIfAbsent(step, unseen -> new long[1]);
        return () -> {
            boolean found = rows.getAsBoolean();
            count[0] += found ? 1 : 0;
            return found;
        };
    }

    /** The estimates of a plan are for one use of it, and the actual rows for all. */
    String show(long matches) {
        StringBuilder out = new StringBuilder();
        for (SearchPlan plan : plans) {
            for (int i = 0; i < plan.branches().size(); i++) {
                List<Step> steps = plan.branches().get(i).steps();
                String body = plan.branches().size() > 1 ? ", body " + (i + 1) : "";
                out.append("plan for " + plan.title() + body + ": cost " + number(Step.cost(steps)) + "\n");
                show(steps, out);
            }
        }
        return out.append(matches)
                .append(matches == 1 ? " match\n" : " matches\n")
                .toString();
    }

    private void show(List<Step> steps, StringBuilder out) {
        int width = steps.stream()
                .flatMap(step -> step.text().lines())
                .mapToInt(String::length)
                .max()
                .orElse(0);
        String format = "  %-" + Math.max(width, "step".length()) + "s %9s %10s %10s\n";
        out.append(String.format(Locale.ROOT, format, "step", "c", "estimated", "actual"));
        double rows = 1;
        for (Step step : steps) {
            rows *= step.branching();
            List<String> lines = step.text().lines().toList();
            long actual = counts.getOrDefault(step, new long[1])[0];
            out.append(String.format(
                    Locale.ROOT,
                    format,
                    lines.get(0),
                    step.work() == 0 ? "-" : number(step.work()),
                    number(rows),
                    actual));
            lines.stream().skip(1).forEach(line -> out.append("  ").append(line).append('\n'));
        }
    }

    private static String number(double value) {
        return value >= 100 || !Double.isFinite(value)
                ? String.format(Locale.ROOT, "%.0f", value)
                : BigDecimal.valueOf(value)
                        .round(new java.math.MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
