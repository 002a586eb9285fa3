package dev.uncal.lang.internal.label;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;

/** An operation has no value for these labels. It becomes an error only if a result needs that value. */
public final class LabelFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final String hint;
    private final boolean isLimit;

    LabelFault(String problem, String hint) {
        this(problem, hint, false);
    }

    private LabelFault(String problem, String hint, boolean isLimit) {
        super(problem, null, false, false);
        this.problem = problem;
        this.hint = hint;
        this.isLimit = isLimit;
    }

    static LabelFault limit(String problem, String hint) {
        return new LabelFault(problem, hint, true);
    }

    /** Whether finding the value costs too much. A run then stops at once, as at its other limits. */
    public boolean isLimit() {
        return isLimit;
    }

    String problem() {
        return problem;
    }

    public Diagnostic at(Span place) {
        return Diagnostic.at(place, problem).withHint(hint);
    }
}
