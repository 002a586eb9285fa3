package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.OnReplace;
import dev.uncal.runtime.internal.change.Readings;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.merge.Counterparts;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Replacement;
import dev.uncal.runtime.internal.policy.OnDelete;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.put.Putback;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** A put that asks or warns wherever hidden data depends on whether a record is an old one or a new one. */
public final class IdentityLaw {
    private static final int MOST_WARNINGS = 10;

    private final Evaluation today;
    private final Reruns reruns;
    private final HiddenData hiddenData;

    /** The run must be of the program as written. */
    public IdentityLaw(Evaluation today, Reruns reruns) {
        this.today = today;
        this.reruns = reruns;
        hiddenData = new HiddenData(today);
    }

    /** Whether a change has a record that was renamed and edited at once. A record that was only renamed is in no doubt. */
    public static boolean hasDoubts(ViewChange change) {
        return !renamedAndEdited(change).isEmpty();
    }

    public Either<Rejection, Outcome> put(ViewChange change, PutPolicy policy) {
        Vector<Doubt> all = doubtsIn(change);
        Vector<Doubt> doubts = all.filter(doubt -> !doubt.hidden().isEmpty());
        Set<Replacement> harmless = all.filter(doubt -> doubt.hidden().isEmpty())
                .map(Doubt::replacement)
                .toSet();
        Vector<Doubt> questions = withoutMoot(doubts.filter(Doubt::isQuestion), change, policy);
        return new Questions(questions, change, policy).answer().flatMap(answered -> {
            boolean tookSoleChoice = !answered.policy().soleChoice().equals(policy.soleChoice());
            return attempt(answered, harmless, holdersOf(answered.newRecords(), change))
                    .bimap(
                            rejection -> tookSoleChoice ? byNumber(rejection, policy) : rejection,
                            outcome -> outcome.withWarnings(warnings(doubts, answered.change(), policy)));
        });
    }

    /** Where nothing is at stake, a record that cannot be renamed is replaced: its name may be a constant of the program. */
    private Either<Rejection, Outcome> attempt(
            Questions.Answered answered, Set<Replacement> harmless, Set<Integer> replaced) {
        PutPolicy policy = answered.policy().withReplaced(replaced);
        Either<Rejection, Outcome> renamed = moveOrReinsert(answered.change(), policy);
        if (renamed.isRight()
                || harmless.isEmpty()
                || !renamed.getLeft().openChoices().isEmpty()) {
            return renamed;
        }
        Set<Replacement> cut = answered.newRecords().addAll(harmless);
        ViewChange replacing = answered.change().readings().get().cutting().apply(cut::contains);
        // Its edits have other numbers than those that the user has been shown.
        PutPolicy unchosen = policy.withChoices(HashMap.empty(), Option.none());
        return moveOrReinsert(replacing, unchosen).orElse(renamed);
    }

    /** A record that cannot move is deleted and inserted, but only if that loses nothing. */
    private Either<Rejection, Outcome> moveOrReinsert(ViewChange change, PutPolicy policy) {
        Either<Rejection, Outcome> moved = Putback.attempt(today, change, policy, reruns);
        if (moved.isRight() || moved.getLeft().openChoices().nonEmpty()) {
            return moved;
        }
        Lazy<Counterparts> counterparts = Lazy.of(() -> change.counterpartsIn(today));
        return Reinsertion.of(change, edge -> counterparts.get().ofEdge(edge).forAll(hiddenData::isAllShown))
                .map(split -> Putback.attempt(today, split, policy, reruns))
                .filter(other ->
                        other.isRight() || other.getLeft().openChoices().nonEmpty())
                .getOrElse(moved);
    }

    private static Seq<Readings.RenamedRecord> renamedAndEdited(ViewChange change) {
        return change.readings()
                .toVector()
                .flatMap(Readings::renamed)
                .filter(record -> record.replacement().extent() != Replacement.Extent.NOTHING_ELSE);
    }

    private Vector<Doubt> doubtsIn(ViewChange change) {
        Lazy<Counterparts> counterparts = Lazy.of(() -> change.counterpartsIn(today));
        return renamedAndEdited(change)
                .toVector()
                .map(record -> new Doubt(
                        record.replacement(),
                        record.place(),
                        hiddenOf(record.edge(), record.replacement().oldName(), counterparts.get())));
    }

    /** The question has said that these go, so it is not asked again how to delete them. */
    private Set<Integer> holdersOf(Set<Replacement> replaced, ViewChange change) {
        Lazy<Counterparts> counterparts = Lazy.of(() -> change.counterpartsIn(today));
        return renamedAndEdited(change)
                .filter(record -> replaced.contains(record.replacement()))
                .flatMap(record -> counterparts
                        .get()
                        .ofEdge(record.edge())
                        .flatMap(edge ->
                                hiddenData.holdersOf(edge, record.replacement().oldName())))
                .toSet();
    }

    /** A record that has lost its old name in the source has none here. Whether that is a conflict, the merge says. */
    private List<HiddenData.Part> hiddenOf(int baseEdge, Label name, Counterparts counterparts) {
        return counterparts
                .ofEdge(baseEdge)
                .appendAll(counterparts.movedAway(baseEdge))
                .flatMap(edge -> hiddenData.of(edge, name));
    }

    /** Under {@code active: true} a new record is active too, so both readings may give the same source. */
    private Vector<Doubt> withoutMoot(Vector<Doubt> questions, ViewChange change, PutPolicy policy) {
        Set<Replacement> tried =
                questions.filter(Doubt::mayBeMoot).map(Doubt::replacement).toSet();
        if (tried.isEmpty()) {
            return questions;
        }
        PutPolicy trial = policy.withChoices(HashMap.empty(), Option.none())
                .withOnDelete(policy.onDelete().getOrElse(OnDelete.End.OUTERMOST));
        boolean areMoot = sourceFor(change, trial)
                .exists(same -> sourceFor(change.readings().get().cutting().apply(tried::contains), trial)
                        .exists(other -> Bisimulation.equivalent(same, other)));
        return areMoot ? questions.filter(doubt -> !doubt.mayBeMoot()) : questions;
    }

    private Option<Graph> sourceFor(ViewChange change, PutPolicy policy) {
        return Putback.attempt(today, change, policy, reruns)
                .toOption()
                .map(outcome -> new EditedGraph(today.source().graph(), outcome.edits()).graph());
    }

    /** A second {@code --choose N} would contradict the first. */
    private static Rejection byNumber(Rejection rejection, PutPolicy policy) {
        if (rejection.openChoices().size() != 1) {
            return rejection;
        }
        String hint = "--choose " + policy.soleChoice().get() + " has answered whether the record is new, so write this"
                + " choice as --choose " + rejection.openChoices().head()._1() + "=N";
        return new Rejection(rejection.diagnostic().withHint(hint), rejection.questions());
    }

    private Seq<Diagnostic> warnings(Vector<Doubt> doubts, ViewChange meant, PutPolicy policy) {
        Set<Replacement> paired =
                renamedAndEdited(meant).map(Readings.RenamedRecord::replacement).toSet();
        Seq<Diagnostic> all = doubts.filter(doubt -> !doubt.isQuestion()
                        && paired.contains(doubt.replacement())
                        && !policy.onReplace().contains(OnReplace.SAME))
                .map(Doubt::warning)
                .appendAll(meant.readings().isDefined() && policy.keys().isEmpty() ? losses(meant) : List.empty());
        return all.size() <= MOST_WARNINGS
                ? all
                : all.take(MOST_WARNINGS)
                        .append(Diagnostic.of("warning: and " + (all.size() - MOST_WARNINGS) + " more such records"));
    }

    private Seq<Diagnostic> losses(ViewChange change) {
        Lazy<Counterparts> counterparts = Lazy.of(() -> change.counterpartsIn(today));
        return Lookalikes.in(change)
                .flatMap(pair -> Option.some(hiddenOf(pair.deleted(), pair.oldName(), counterparts.get()))
                        .filter(List::nonEmpty)
                        .map(hidden -> Diagnostic.at(
                                        change.places().apply(pair.inserted()),
                                        "warning: " + pair.newName() + " is taken to be a new record, and "
                                                + pair.oldName() + " is deleted with what the view does not show: "
                                                + HiddenData.names(hidden))
                                .withHint("to rename a record, leave it in its place")));
    }
}
