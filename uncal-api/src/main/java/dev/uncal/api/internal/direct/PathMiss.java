package dev.uncal.api.internal.direct;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import io.vavr.control.Option;

/**
 * Where a path breaks off in a document.
 *
 * @param there what the document has in the step's place
 * @param near the key that was most likely meant
 */
public record PathMiss(Span step, Option<Span> place, String there, Option<String> near, boolean canCreate) {
    /** The one that tells more. */
    public PathMiss better(PathMiss other) {
        int further = Integer.compare(other.step.start(), step.start());
        return further > 0 || (further == 0 && near.isEmpty() && other.near.isDefined()) ? other : this;
    }

    public Diagnostic diagnostic() {
        Diagnostic miss = Diagnostic.at(step, "nothing matches `" + step.text() + "`, so nothing is set")
                .withNote(place, "the source has " + there + (there.contains(";") ? "" : " here"));
        miss = near.isDefined() ? miss.withHint("did you mean `" + near.get() + "`?") : miss;
        return canCreate ? miss.withHint("to add what is missing, give --create") : miss;
    }
}
