package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;

/** Why an edited view cannot be put back. Nothing was changed. */
public final class Refusal {
    private final Diagnostic diagnostic;

    Refusal(Diagnostic diagnostic) {
        this.diagnostic = diagnostic;
    }

    /** The edit, the places in the program and the source that forbid it, and what would help. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String toString() {
        return diagnostic.toString();
    }
}
