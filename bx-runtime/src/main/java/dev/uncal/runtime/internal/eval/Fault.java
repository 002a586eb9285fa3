package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.diagnostic.Diagnostic;

/**
 * A value could not be computed. The evaluator catches this and stores it in the value's place, so that the error is
 * raised only if the result needs that value.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    Fault(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
