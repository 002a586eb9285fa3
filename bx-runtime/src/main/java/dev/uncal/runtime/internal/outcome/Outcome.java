package dev.uncal.runtime.internal.outcome;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import io.vavr.collection.List;
import io.vavr.collection.Seq;

/**
 * A lawful put.
 *
 * @param edits to the source
 * @param after the run on the edited source that verified them, by whichever plan
 * @param warnings about data, which the user must see even without the report
 */
public record Outcome(
        Seq<Edit> edits, Seq<Diagnostic> report, Evaluation after, Seq<Diagnostic> warnings, Reruns.Count runs) {
    public Outcome(Seq<Edit> edits, Seq<Diagnostic> report, Evaluation after) {
        this(edits, report, after, List.empty(), Reruns.Count.NONE);
    }

    public Outcome withEdits(Seq<Edit> others) {
        return new Outcome(others, report, after, warnings, runs);
    }

    public Outcome withReportFirst(Seq<Diagnostic> lines) {
        return new Outcome(edits, report.prependAll(lines), after, warnings, runs);
    }

    /** The report's first line where the put is a three-way merge. */
    public static Diagnostic sourceChanged() {
        return Diagnostic.of("the source has changed since this view was taken; those changes are kept");
    }

    public Outcome withWarnings(Seq<Diagnostic> more) {
        return new Outcome(edits, report, after, warnings.appendAll(more), runs);
    }

    public Outcome withRuns(Reruns.Count count) {
        return new Outcome(edits, report, after, warnings, count);
    }
}
