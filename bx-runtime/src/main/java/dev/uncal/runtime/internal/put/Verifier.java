package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.ViewChange;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.diff.Order;
import dev.uncal.runtime.internal.diff.Pairing;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.eval.Observer;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Runs the program on an edited source, and holds the new view against a law. */
record Verifier(Evaluation today, ViewChange change, Located located, Deletions deletions) {
    Verdict verify(Selection selection, boolean strict) {
        Seq<Edit> chosen = selection.draft().edits();
        Seq<Edit> implied = today.source().implied(chosen);
        Seq<Edit> edits = chosen.appendAll(implied);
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
        Option<Expectation> expectation =
                Option.when(!strict, () -> new Expectation(today, selection, implied, deletions));
        Graph expected = expectation.map(known -> withEdits(known.edits())).getOrElse(this::editedView);
        Seq<Edit> echoes = expectation.map(Expectation::echoes).getOrElse(List.empty());
        Order order = orderOf(selection);
        if (order.agree(expected, after.view())) {
            return new Verdict.Ran(edits, after, changed, echoes, Lazy.of(Option::none), true);
        }
        if (!strict && implied.exists(Edit.Insert.class::isInstance)) {
            Graph asked = withoutImplied(after, changed, chosen.size());
            if (order.agree(expected, asked)) {
                Lazy<Option<GraphDiff>> added = Lazy.of(() -> Option.some(additions(asked, after.view())));
                return new Verdict.Ran(edits, after, changed, echoes, added, true);
            }
        }
        Lazy<Option<GraphDiff>> extras =
                Lazy.of(() -> Option.some(GraphDiff.byStructure(expected, after.view(), Pairing.Mode.BY_VALUE, order)));
        boolean mayEcho = !strict && edits.exists(Edit.Insert.class::isInstance);
        return new Verdict.Ran(
                edits,
                after,
                changed,
                echoes,
                extras,
                mayEcho
                        && new InsertionEchoes(selection, expected, after, changed)
                                .explain(extras.get().get()));
    }

    /**
     * The new view without what was built from edges that the format added, such as a reference's opposite. In a cyclic
     * view these change every node, so that a comparison by structure could not tell them from other differences.
     */
    private static Graph withoutImplied(Evaluation after, EditedGraph changed, int chosen) {
        Seq<Edit> built = Vector.range(0, after.view().edgeCount())
                .filter(edge -> after.anyWitness(edge, witness -> ~changed.origin(witness) >= chosen))
                .map(Edit.Delete::new);
        return new EditedGraph(after.view(), built).graph();
    }

    private static GraphDiff additions(Graph part, Graph whole) {
        SpanningTree shown = new SpanningTree(part);
        return GraphDiff.byNodes(part, whole, node -> shown.reaches(node) ? node : Pairing.NONE);
    }

    /** The order of edges that merely share a label counts only where the user changed it. */
    private Order orderOf(Selection selection) {
        boolean movesRepeats = selection
                .choices()
                .exists(choice ->
                        choice.task() instanceof MoveTask move && today.view().label(move.moved()) != Label.ELEMENT);
        return movesRepeats ? change.order() : change.order().ofArrays();
    }

    private Graph editedView() {
        return located.sourceChanged()
                ? new EditedGraph(today.view(), located.edits()).graph()
                : new EditedGraph(change.base(), change.edits()).graph();
    }

    private Graph withEdits(Seq<Edit> edits) {
        return new EditedGraph(today.view(), edits.appendAll(located.newParts())).graph();
    }
}
