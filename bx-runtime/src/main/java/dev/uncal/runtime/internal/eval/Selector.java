package dev.uncal.runtime.internal.eval;

import dev.uncal.runtime.internal.plan.Cases;
import dev.uncal.runtime.internal.plan.Code;

/** A state's {@link Cases} in one run's numbers of labels. */
final class Selector {
    private final int[] labels;
    private final Code[] bodies;
    private final Code otherwise;

    Selector(Cases cases, Conditions conditions) {
        labels = cases.labels().stream()
                .mapToInt(label -> conditions.labelId(label, Frames.ROOT))
                .toArray();
        bodies = cases.bodies().toArray(Code[]::new);
        otherwise = cases.otherwise();
    }

    Code bodyFor(int label) {
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] == label) {
                return bodies[i];
            }
        }
        return otherwise;
    }
}
