package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.shape.ViewPresentation;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;

/** Puts mixes of edits back through the view's text, so that the put must find out which record is which. */
final class MixedTrials {
    /**
     * How the mixes fared.
     *
     * @param followed how many times a record with hidden data was looked for in a new source
     */
    record Tally(int tried, int refused, int followed, Seq<Diagnostic> breaches) {}

    private final Evaluation today;
    private final Law law;
    private final ViewTexts texts;
    private final IdentityCheck identity;
    private Vector<Diagnostic> breaches = Vector.empty();
    private int tried;
    private int refused;
    private int followed;

    MixedTrials(Evaluation today, Law law, ViewTexts texts, IdentityCheck identity) {
        this.today = today;
        this.law = law;
        this.texts = texts;
        this.identity = identity;
    }

    Tally tally() {
        return new Tally(tried, refused, followed, breaches);
    }

    void attempt(MixedEdit mix) {
        tried++;
        for (String problem : problemOf(mix)) {
            breaches = breaches.append(
                    Diagnostic.at(mix.collection().sort().builder(), "a law is broken by a mix of edits: " + problem)
                            .withNote("the edits were to "
                                    + mix.steps().map(MixedEdit.Step::wording).mkString("; "))
                            .withHint(Trials.BUG_HINT));
        }
    }

    private Option<String> problemOf(MixedEdit mix) {
        EditedGraph edited = new EditedGraph(today.view(), mix.edits());
        Option<StoredGraph> patched;
        RereadView after;
        try {
            patched = texts.put(
                    edited.graph(), new EditedPresentation(today.view(), new ViewPresentation(today), edited));
            if (patched.isEmpty()) {
                refused++;
                return Option.none();
            }
            after = texts.read(patched.get());
        } catch (UncalException | IllegalStateException failure) {
            return Option.some(Trials.problemOf(failure));
        }
        IdentityCheck.Result result = identity.check(mix, patched.get().graph());
        followed += result.followed();
        return result.breach()
                .map(problem -> "Identity fails: " + problem)
                .orElse(() -> after.getPutBreach().map(problem -> "GetPut fails on the patched file: " + problem))
                .orElse(() -> Option.when(
                        !isAllowed(after.view(), edited.graph()),
                        "PutGet fails: the patched file does not give the edited view"));
    }

    /** The default law lets an edit show in further places, but not in none. */
    private boolean isAllowed(Graph view, Graph edited) {
        return law == Law.ANYTHING
                || Bisimulation.equivalent(view, edited)
                || (law != Law.STRICT && !Bisimulation.equivalent(view, today.view()));
    }
}
