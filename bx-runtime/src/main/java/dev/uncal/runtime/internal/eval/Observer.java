package dev.uncal.runtime.internal.eval;

import dev.uncal.runtime.internal.plan.Code;

/** Watches the conditions of a run. */
@FunctionalInterface
public interface Observer {
    Observer NONE = (run, branch, frame, holds) -> {};

    /** The frame may be gone once this returns. */
    void decided(Evaluator run, Code.Branch branch, int frame, boolean holds);
}
