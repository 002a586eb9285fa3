package dev.uncal.runtime.internal.put;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Difference;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.Law;
import dev.uncal.runtime.internal.Outcome;
import dev.uncal.runtime.internal.PutPolicy;
import dev.uncal.runtime.internal.ViewChange;
import dev.uncal.runtime.internal.eval.Observer;
import dev.uncal.runtime.internal.provenance.Origin;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;

/** One put, from start to end: locate the edits, carry each back, verify them together, and report. */
public final class Putback {
    private final Evaluation today;
    private final ViewChange change;
    private final Law law;
    private final Seq<Request> requests;
    private final Renames renames;
    private final Paths paths;

    private Putback(Evaluation today, ViewChange change, PutPolicy policy) {
        this.today = today;
        this.change = change;
        law = policy.law();
        requests = Locator.locate(change, today.view());
        renames = new Renames(today);
        paths = new Paths(today.view());
    }

    public static Either<Diagnostic, Outcome> attempt(Evaluation today, ViewChange change, PutPolicy policy) {
        if (change.objection().isDefined()) {
            return Either.left(change.objection().get());
        }
        if (change.edits().isEmpty()) {
            return Either.right(new Outcome(List.empty(), List.empty(), today));
        }
        try {
            return Either.right(new Putback(today, change, policy).run());
        } catch (Refused refused) {
            return Either.left(refused.diagnostic());
        }
    }

    private Outcome run() {
        requests.forEach(request -> renames.add(request, (Edit.Rename) request.edit()));
        Seq<Edit> edits = renames.edits();
        today.source().objection(edits).forEach(objection -> {
            throw new Refused(
                    cannot("the source's format does not allow it").withNote(objection.span(), objection.message()));
        });
        EditedGraph changed = new EditedGraph(today.source().graph(), edits);
        Evaluation after = rerun(changed.graph());
        Seq<Edit.Rename> shown = renamedInView();
        Graph wanted = law == Law.STRICT
                ? new EditedGraph(change.base(), change.edits()).graph()
                : new EditedGraph(today.view(), shown).graph();
        Option<Difference> difference = Bisimulation.difference(wanted, after.view());
        if (difference.isDefined() && law != Law.ANYTHING) {
            throw new Refused(breach(difference.get(), changed));
        }
        Seq<Diagnostic> sideEffects =
                difference.toList().map(found -> Diagnostic.of("side effect: " + describe(found)));
        return new Outcome(edits, report(edits, shown).appendAll(sideEffects), after);
    }

    private Evaluation rerun(Graph changed) {
        try {
            return today.rerun(changed, Observer.NONE);
        } catch (UncalException failure) {
            if (failure.kind() != UncalException.Kind.BAD_INPUT) {
                throw failure;
            }
            throw new Refused(cannot("the program would fail on the new source")
                    .withNote(failure.diagnostic().span(), failure.diagnostic().message()));
        }
    }

    /** Every view edge whose label is copied or computed from a renamed source edge, with its new label. */
    private Seq<Edit.Rename> renamedInView() {
        ArrayList<Edit.Rename> shown = new ArrayList<>();
        for (int edge = 0; edge < today.view().edgeCount(); edge++) {
            Origin origin = today.originOf(edge);
            if (origin.reads(renames::changes)) {
                try {
                    shown.add(new Edit.Rename(edge, origin.value(renames::labelOf)));
                } catch (LabelFault fault) {
                    // The new run did not fail, so this edge is gone from it; the comparison will say so.
                }
            }
        }
        return Vector.ofAll(shown);
    }

    private Diagnostic breach(Difference difference, EditedGraph changed) {
        Option<TurnedCondition> turned = TurnedCondition.find(today, changed);
        Diagnostic refusal =
                cannot("the new source would not give the edited view").withNote(describe(difference));
        refusal = turned.toList()
                .foldLeft(refusal, (known, condition) -> known.withNote(condition.span(), condition.wording()));
        int edge = ((Edit.Rename) renames.edits().head()).edge();
        return refusal.withNote(today.source().placeOf(edge), "this source edge would become " + renames.labelOf(edge))
                .withHint(
                        law == Law.STRICT && turned.isEmpty()
                                ? "edit every copy alike, or leave out --strict to let the other copies follow"
                                : "--allow-side-effects makes the change anyway");
    }

    private Seq<Diagnostic> report(Seq<Edit> edits, Seq<Edit.Rename> shown) {
        Set<Edit> asked = requests.map(Request::edit).toSet();
        Seq<Diagnostic> changes = edits.map(edit -> ((Edit.Rename) edit).edge()).map(edge -> {
            String wording = "renamed " + today.source().graph().label(edge) + " to " + renames.labelOf(edge);
            return Diagnostic.at(today.source().placeOf(edge), wording);
        });
        return changes.appendAll(shown.filter(rename -> !asked.contains(rename))
                .map(echo ->
                        Diagnostic.of("also in the view: " + paths.ofEdge(echo.edge()) + " becomes " + echo.label())));
    }

    private static String describe(Difference difference) {
        return difference.describe("the edited view", "the new view");
    }

    private Diagnostic cannot(String reason) {
        return requests.size() == 1
                ? requests.head().cannot(reason)
                : Diagnostic.at(
                        requests.head().place(),
                        "cannot make these " + change.edits().size() + " edits: " + reason);
    }
}
