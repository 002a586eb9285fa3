package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.outcome.Rejection;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;

/** Why an edited view cannot be put back. Nothing was changed. */
public final class Refusal {
    private final Rejection rejection;

    Refusal(Rejection rejection) {
        this.rejection = rejection;
    }

    static Refusal ofInvalidView(Seq<Diagnostic> breaches) {
        Diagnostic first = breaches.head();
        List<Diagnostic.Note> others =
                breaches.tail().toList().map(other -> new Diagnostic.Note(other.message(), other.span()));
        Diagnostic all = new Diagnostic(
                "the edited view breaks its schema: " + first.message(),
                first.span(),
                first.notes().appendAll(others),
                first.hints());
        return new Refusal(new Rejection(all, HashMap.empty()));
    }

    /** The edit, the places in the program and the source that forbid it, and what would help. */
    public Diagnostic diagnostic() {
        return rejection.diagnostic();
    }

    /**
     * For each edit that only waits for {@link PutOptions#withChoice(int, int) a choice}, its number and how many ways the
     * diagnostic lists for it. It is empty if no choice would help. Once these are settled, later edits may be open.
     */
    public Map<Integer, Integer> openChoices() {
        return rejection.openChoices();
    }

    @Override
    public String toString() {
        return diagnostic().toString();
    }
}
