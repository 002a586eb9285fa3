package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;

/** Ends a put, from however deep in it the reason was found. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    Refused(Diagnostic diagnostic) {
        super(diagnostic.message(), null, false, false);
        this.diagnostic = diagnostic;
    }

    Diagnostic diagnostic() {
        return diagnostic;
    }
}
