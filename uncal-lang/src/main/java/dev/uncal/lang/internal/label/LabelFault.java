package dev.uncal.lang.internal.label;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;

/** An operation has no value for these labels. It becomes an error only if a result needs that value. */
public final class LabelFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String hint;

    LabelFault(String problem, String hint) {
        super(problem, null, false, false);
        this.problem = problem;
        this.hint = hint;
    }

    public Diagnostic at(Span place) {
        return Diagnostic.at(place, problem).withHint(hint);
    }
}
