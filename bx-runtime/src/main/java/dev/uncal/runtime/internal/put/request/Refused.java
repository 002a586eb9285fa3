package dev.uncal.runtime.internal.put.request;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.outcome.Rejection;

/** Ends a put, from however deep in it the reason was found. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Rejection rejection;

    public Refused(Diagnostic diagnostic) {
        this(new Rejection(diagnostic));
    }

    public Refused(Rejection rejection) {
        super(rejection.diagnostic().message(), null, false, false);
        this.rejection = rejection;
    }

    public Rejection rejection() {
        return rejection;
    }
}
