package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.Rejection;
import io.vavr.collection.HashMap;

/** Ends a put, from however deep in it the reason was found. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Rejection rejection;

    Refused(Diagnostic diagnostic) {
        this(new Rejection(diagnostic, HashMap.empty()));
    }

    Refused(Rejection rejection) {
        super(rejection.diagnostic().message(), null, false, false);
        this.rejection = rejection;
    }

    Rejection rejection() {
        return rejection;
    }
}
