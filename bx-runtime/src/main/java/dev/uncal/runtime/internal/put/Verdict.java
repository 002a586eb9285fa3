package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.diff.GraphDiff;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** What running the program on a draft showed. */
sealed interface Verdict {
    /** The format forbids the edits, or the program fails on their result. */
    record Impossible(String reason, Diagnostic detail) implements Verdict {}

    /**
     * There is a new view.
     *
     * @param edits the draft's, and those that they imply in the source's format
     * @param echoes the edits of today's view that follow from the user's
     * @param extras how the new view differs from the expected one
     * @param isLawful whether the extras are at most the same insertions, shown again
     */
    record Ran(
            Seq<Edit> edits,
            Evaluation after,
            EditedGraph changed,
            Seq<Edit> echoes,
            Lazy<Option<GraphDiff>> extras,
            boolean isLawful)
            implements Verdict {}
}
