package dev.uncal.api;

import dev.uncal.runtime.internal.Law;
import dev.uncal.runtime.internal.PutPolicy;
import io.vavr.control.Option;

/** How an edited view is put back. Immutable: each {@code with} method returns a changed copy. */
public final class PutOptions {
    /** An edit may show again wherever its source edge does; the base is the hidden one beside the edited view. */
    public static final PutOptions DEFAULT = new PutOptions(Law.DEFAULT, Option.none());

    private final Law law;
    final Option<Document> base;

    private PutOptions(Law law, Option<Document> base) {
        this.law = law;
        this.base = base;
    }

    /** Refuses unless the new source's view equals the edited view. Replaces {@link #withSideEffects}. */
    public PutOptions withStrictLaw() {
        return new PutOptions(Law.STRICT, base);
    }

    /** Accepts whatever else changes in the view, and reports it. Replaces {@link #withStrictLaw}. */
    public PutOptions withSideEffects() {
        return new PutOptions(Law.ANYTHING, base);
    }

    /** Takes the edits to be the difference from this view. Its file is never written. */
    public PutOptions withBase(Document unedited) {
        return new PutOptions(law, Option.some(unedited));
    }

    PutPolicy policy() {
        return new PutPolicy(law);
    }
}
