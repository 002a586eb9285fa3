package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.model.ObjectCount;
import dev.uncal.runtime.internal.model.ViewImages;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.put.deletion.Deletions;
import dev.uncal.runtime.internal.put.request.Located;
import dev.uncal.runtime.internal.put.request.Selection;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import dev.uncal.runtime.internal.run.Reruns.Rerun;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Runs the program on an edited source, and holds the new view against a law. */
public record Verifier(
        Evaluation today,
        ViewChange change,
        Located located,
        Deletions deletions,
        Option<ViewImages> images,
        Reruns reruns) {
    public Verdict verify(Selection selection, boolean strict) {
        Delta chosen = new Delta(today.source().graph(), selection.draft().edits());
        Seq<Edit> implied = today.source().implied(chosen);
        Delta delta = chosen.and(implied);
        Seq<Edit> edits = delta.edits();
        Option<Diagnostic> objection = today.source().objection(delta);
        if (objection.isDefined()) {
            return new Verdict.Impossible("the source cannot hold it", objection.get());
        }
        EditedGraph changed = delta.applied();
        // Where labels alone change, every object stays where it was.
        boolean countsObjects = images.isDefined() && !edits.forAll(Edit.Rename.class::isInstance);
        boolean needsProvenance = countsObjects || !located.reshapes().isEmpty();
        Either<Diagnostic, Rerun> run = unlessFaulty(() -> reruns.on(today, changed.graph(), needsProvenance));
        if (run.isLeft()) {
            return new Verdict.Impossible("the program would fail on the new source", run.getLeft());
        }
        Rerun after = run.get();
        ViewOrder order = orderOf(selection, strict);
        Option<DefaultLaw> law =
                Option.when(!strict, () -> new DefaultLaw(today, located, deletions, selection, implied));
        Comparison comparison = law.fold(
                () -> Comparison.of(editedView(), after, order, List.empty()),
                known -> known.judge(after, changed, order));
        Rerun judged = after;
        if (!comparison.isLawful() && !strict && !today.run().cuts().isEmpty()) {
            // A row that enters or leaves a limit or an index is reported, if all is well with the rows that show
            // today.
            Either<Diagnostic, Rerun> pinned =
                    unlessFaulty(() -> reruns.pinned(today, changed.graph(), oldEdges(changed, edits)));
            if (pinned.exists(same -> law.get().judge(same, changed, order).isLawful())) {
                comparison = comparison.allowing(comparison.extras().get());
                judged = pinned.get();
            }
        }
        if (countsObjects && comparison.isLawful()) {
            EditedGraph wanted = new EditedGraph(today.view(), law.fold(located::edits, DefaultLaw::edits));
            comparison = comparison.withMiscount(
                    new ObjectCount(images.get(), wanted, judged.traced(), changed, !strict).firstDifference());
        }
        return new Verdict.Ran(edits, after, changed, comparison);
    }

    /** A moved edge is the old one. */
    private IntUnaryOperator oldEdges(EditedGraph changed, Seq<Edit> edits) {
        Moves moves = new Moves(today.source().graph(), edits);
        Vector<Integer> moved = edits.toVector().map(edit -> moves.movedBy(edit).getOrElse(Pairing.NONE));
        return edge -> changed.origin(edge) >= 0 ? changed.origin(edge) : moved.get(~changed.origin(edge));
    }

    /** The run on an edited source, or why the program fails on it. */
    public static <T> Either<Diagnostic, T> unlessFaulty(Supplier<T> run) {
        try {
            return Either.right(run.get());
        } catch (UncalException failure) {
            if (failure.kind() != UncalException.Kind.BAD_INPUT) {
                throw failure;
            }
            return Either.left(failure.diagnostic());
        }
    }

    /** The order of edges that merely share a label counts only where the user changed it. */
    private ViewOrder orderOf(Selection selection, boolean strict) {
        if (!strict
                && selection.choices().exists(choice -> choice.task().displacesRow())
                && located.requests().forAll(request -> request.moved().isEmpty())) {
            return new ViewOrder(Order.NONE, false, change.isTable());
        }
        boolean movesRepeats = selection
                .requests()
                .exists(request -> request.moved().exists(edge -> today.view().label(edge) != Label.ELEMENT));
        return new ViewOrder(
                movesRepeats ? change.order() : change.order().ofArrays(),
                selection.requests().exists(request -> !request.moved().isEmpty()),
                change.isTable());
    }

    private Graph editedView() {
        return located.sourceChanged()
                ? new EditedGraph(today.view(), located.edits()).graph()
                : new EditedGraph(change.base(), change.edits()).graph();
    }
}
