package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.OnDelete;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** Puts generated edits back, and checks each result through the patched file, apart from put's own verification. */
final class Trials {
    static final String BUG_HINT = "this is a bug in uncal; the same --seed shows it again";

    private final Engine engine;
    private final Evaluation today;
    private final StoredGraph source;
    private final PutPolicy policy;
    private final ViewTexts texts;
    private Vector<Diagnostic> breaches = Vector.empty();

    Trials(Engine engine, Evaluation today, StoredGraph source, PutPolicy policy, ViewTexts texts) {
        this.engine = engine;
        this.today = today;
        this.source = source;
        this.policy = policy;
        this.texts = texts;
    }

    Seq<Diagnostic> breaches() {
        return breaches;
    }

    /** The answer to the first variant that is not refused, or else to the first. */
    Option<TrialResult> attempt(ViewPlace place, List<Seq<Edit>> variants) {
        Stream<TrialResult> answers = variants.toStream().map(edits -> attempt(place, edits, policy));
        return answers.find(answer -> answer.verdict() != TrialResult.Verdict.NO)
                .orElse(answers::headOption);
    }

    private TrialResult attempt(ViewPlace place, Seq<Edit> edits, PutPolicy rules) {
        if (breaksSchema(edits)) {
            return new TrialResult(TrialResult.Verdict.NO, "the view would break its schema");
        }
        Either<Rejection, Outcome> result = put(edits, rules);
        if (result.isRight()) {
            return check(place, edits, result.get());
        }
        Rejection rejection = result.getLeft();
        return rejection.openChoices().isEmpty() ? TrialResult.refusal(rejection.diagnostic()) : settle(place, edits);
    }

    /** Whether the edits are carried out without a question. Their result is not checked. */
    boolean isPossible(Seq<Edit> edits) {
        return !breaksSchema(edits) && put(edits, policy).isRight();
    }

    private boolean breaksSchema(Seq<Edit> edits) {
        return texts.breachOf(() -> new EditedGraph(today.view(), edits).graph())
                .isDefined();
    }

    private Either<Rejection, Outcome> put(Seq<Edit> edits, PutPolicy rules) {
        return engine.put(today, new ViewChange(today.view(), edits), rules);
    }

    /** Finds the {@code on-delete} comments that would settle an open choice, by trying them. */
    private TrialResult settle(ViewPlace place, Seq<Edit> edits) {
        List<String> settling = List.empty();
        for (String variable : variablesOf(edits.head())) {
            for (Outcome outcome : put(edits, policy.withOnDelete(new OnDelete.Variables(List.of(variable))))) {
                TrialResult checked = check(place, edits, outcome);
                if (checked.verdict() == TrialResult.Verdict.BROKEN) {
                    return checked;
                }
                settling = settling.append(variable);
            }
        }
        return TrialResult.choice(settling);
    }

    private List<String> variablesOf(Edit edit) {
        return edit instanceof Edit.Delete delete
                ? today.witnessesOf(delete.edge())
                        .flatMap(witness -> witness.binders().headOption())
                        .flatMap(binder -> binder.writtenVariables().headOption())
                        .distinct()
                : List.empty();
    }

    private TrialResult check(ViewPlace place, Seq<Edit> edits, Outcome outcome) {
        Option<Diagnostic> objection = source.objection(outcome.edits());
        if (objection.isDefined()) {
            return broken(
                    place,
                    edits,
                    "the file cannot hold the new source: " + objection.get().message());
        }
        RereadView after;
        try {
            after = texts.read(source.patch(outcome.edits()));
        } catch (UncalException | IllegalStateException failure) {
            return broken(place, edits, problemOf(failure));
        }
        if (after.getPutBreach().isDefined()) {
            return broken(
                    place,
                    edits,
                    "GetPut fails on the patched file: " + after.getPutBreach().get());
        }
        if (Bisimulation.equivalent(after.view(), new EditedGraph(today.view(), edits).graph())) {
            return new TrialResult(TrialResult.Verdict.YES, "");
        }
        return isAllowed(after.view(), edits, outcome)
                ? new TrialResult(TrialResult.Verdict.YES, "the view changes in other places too")
                : broken(place, edits, "PutGet fails: the patched file gives another view than put promised");
    }

    /** A limit is no broken law, and is thrown on. */
    static String problemOf(RuntimeException failure) {
        if (failure instanceof UncalException known && known.kind() == UncalException.Kind.LIMIT) {
            throw known;
        }
        return "the patched file gives no view: " + failure.getMessage();
    }

    /** Whether a view other than the edited one is what the law allows and put reported. */
    private boolean isAllowed(Graph view, Seq<Edit> edits, Outcome outcome) {
        return policy.law() != Law.STRICT
                && Bisimulation.equivalent(view, outcome.after().view())
                && (policy.law() == Law.ANYTHING
                        || edits.forAll(this::leavesDefault)
                        || !Bisimulation.equivalent(view, today.view()));
    }

    /** A deleted member comes back with its default, which may be the value that it had. */
    private boolean leavesDefault(Edit edit) {
        return edit instanceof Edit.Delete delete
                && (today.defaults().isAbove(delete.edge())
                        || today.codeOf(today.view().target(delete.edge()))
                                .exists(code -> code instanceof Code.Branch branch && branch.hasDefault()));
    }

    private TrialResult broken(ViewPlace place, Seq<Edit> edits, String problem) {
        breaches = breaches.append(Diagnostic.at(place.builder(), "a law is broken at " + place.path() + ": " + problem)
                .withNote("the edit was to " + describe(edits.head()))
                .withHint(BUG_HINT));
        return new TrialResult(TrialResult.Verdict.BROKEN, "");
    }

    private String describe(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            return "rename " + today.view().label(rename.edge()) + " to " + rename.label();
        }
        return edit instanceof Edit.Delete delete
                ? "delete " + today.view().label(delete.edge())
                : "insert " + ((Edit.Insert) edit).label();
    }
}
