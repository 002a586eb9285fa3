package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.ViewChange;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.diff.Pairing;
import dev.uncal.runtime.internal.eval.Observer;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** Runs the program on an edited source, and holds the new view against a law. */
record Verifier(Evaluation today, ViewChange change, Located located, Deletions deletions) {
    Verdict verify(Selection selection, boolean strict) {
        Seq<Edit> edits = selection.draft().edits();
        Option<Diagnostic> objection = today.source().objection(edits);
        if (objection.isDefined()) {
            return new Verdict.Impossible("the source cannot hold it", objection.get());
        }
        EditedGraph changed = new EditedGraph(today.source().graph(), edits);
        Evaluation after;
        try {
            after = today.rerun(changed.graph(), Observer.NONE);
        } catch (UncalException failure) {
            if (failure.kind() != UncalException.Kind.BAD_INPUT) {
                throw failure;
            }
            return new Verdict.Impossible("the program would fail on the new source", failure.diagnostic());
        }
        Option<Expectation> expectation = Option.when(!strict, () -> new Expectation(today, selection, deletions));
        Graph expected = expectation.map(known -> withEdits(known.edits())).getOrElse(this::editedView);
        Seq<Edit> echoes = expectation.map(Expectation::echoes).getOrElse(List.empty());
        if (Bisimulation.equivalent(expected, after.view())) {
            return new Verdict.Ran(after, changed, echoes, Lazy.of(Option::none), true);
        }
        Lazy<Option<GraphDiff>> extras =
                Lazy.of(() -> Option.some(GraphDiff.byStructure(expected, after.view(), Pairing.Mode.BY_VALUE)));
        boolean mayEcho = !strict && !selection.draft().added().isEmpty();
        return new Verdict.Ran(
                after,
                changed,
                echoes,
                extras,
                mayEcho
                        && new InsertionEchoes(selection, expected, after, changed)
                                .explain(extras.get().get()));
    }

    private Graph editedView() {
        return located.sourceChanged()
                ? withEdits(located.requests().map(Request::edit))
                : new EditedGraph(change.base(), change.edits()).graph();
    }

    private Graph withEdits(Seq<Edit> edits) {
        return new EditedGraph(today.view(), edits.appendAll(located.newParts())).graph();
    }
}
