package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.internal.syntax.OnReplace;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.change.Readings;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.OpenChoice;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.pairing.Replacement;
import dev.uncal.runtime.internal.policy.PutPolicy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Either;
import io.vavr.control.Option;

/**
 * Asks whether records were renamed or replaced, and reads a change by the answers.
 *
 * <p>An edit's number does not depend on the answers. The questions come first, then the edits as they are if every
 * record is the same, and then a deletion and an insertion for each question.
 */
final class Questions {
    private static final int WAYS = OnReplace.values().length;

    /** The change as the user means it, and the choices that are left for its edits. */
    record Answered(ViewChange change, Set<Replacement> newRecords, PutPolicy policy) {}

    private final Vector<Doubt> doubts;
    private final ViewChange change;
    private final PutPolicy policy;

    Questions(Vector<Doubt> doubts, ViewChange change, PutPolicy policy) {
        this.doubts = doubts;
        this.change = change;
        this.policy = policy;
    }

    Either<Rejection, Answered> answer() {
        if (doubts.isEmpty()) {
            return Either.right(new Answered(change, HashSet.empty(), policy));
        }
        Vector<Integer> numbers = Vector.rangeClosed(1, doubts.size());
        for (int number : numbers.find(any -> wayOf(any).exists(way -> way > WAYS))) {
            Diagnostic refusal =
                    question(number).withHint("there is no way " + wayOf(number).get() + "; choose from 1 to " + WAYS);
            return Either.left(new Rejection(refusal));
        }
        Set<Replacement> cut = numbers.filter(number -> wayOf(number).contains(wayOf(OnReplace.NEW)))
                .map(number -> doubt(number).replacement())
                .toSet();
        ViewChange meant =
                cut.isEmpty() ? change : change.readings().get().cutting().apply(cut::contains);
        // What lay inside a record that is new needs no answer.
        Set<Replacement> paired = meant.readings()
                .get()
                .renamed()
                .map(Readings.RenamedRecord::replacement)
                .toSet();
        Vector<Integer> open = numbers.filter(number ->
                wayOf(number).isEmpty() && paired.contains(doubt(number).replacement()));
        if (open.isEmpty()) {
            return Either.right(new Answered(renumbered(meant), cut, policy));
        } else if (open.size() > 1 || policy.soleChoice().isEmpty()) {
            return Either.left(ask(open));
        }
        int way = policy.soleChoice().get();
        return new Questions(doubts, change, policy.withChoices(policy.choices().put(open.head(), way), Option.none()))
                .answer();
    }

    private Option<Integer> wayOf(int number) {
        return policy.choices().get(number).orElse(policy.onReplace().map(Questions::wayOf));
    }

    private static int wayOf(OnReplace answer) {
        return answer == OnReplace.SAME ? 1 : 2;
    }

    private Doubt doubt(int number) {
        return doubts.get(number - 1);
    }

    private Diagnostic question(int number) {
        return doubt(number).question(" (edit " + number + ")");
    }

    private Rejection ask(Vector<Integer> open) {
        Vector<Integer> asked = open.take(Budget.QUESTIONS);
        Diagnostic refusal = asked.map(this::question).reduceLeft(Diagnostic::followedBy);
        if (open.size() > asked.size()) {
            refusal = refusal.withNote((open.size() - asked.size()) + " more records are open too");
        }
        String choose = open.size() == 1
                ? "--choose N"
                : asked.map(number -> "--choose " + number + "=N").mkString(" ");
        return new Rejection(
                refusal.withHint("name the way to take with " + choose)
                        .withHint("or give a rule: --on-replace same or new"),
                asked.toList()
                        .map(number -> new OpenChoice(
                                number, question(number), doubt(number).ways())));
    }

    private ViewChange renumbered(ViewChange meant) {
        Seq<Edit> plain = change.userEdits();
        Map<Tuple2<Class<?>, Integer>, Integer> known =
                plain.zipWithIndex().toMap(edit -> subjectOf(edit._1(), change), edit -> doubts.size() + edit._2() + 1);
        int last = doubts.size() + plain.size();
        for (Doubt doubt : doubts) {
            known = known.put(Tuple.of(Edit.Delete.class, doubt.replacement().before()), ++last)
                    .put(Tuple.of(Edit.Insert.class, doubt.replacement().after()), ++last);
        }
        Vector<Edit> edits = meant.userEdits().toVector();
        int[] numbers = new int[edits.size()];
        for (int i = 0; i < numbers.length; i++) {
            Tuple2<Class<?>, Integer> subject = subjectOf(edits.get(i), meant);
            numbers[i] = known.containsKey(subject) ? known.get(subject).get() : ++last;
            known = known.remove(subject);
        }
        return meant.withNumbers(position -> position == 0 ? 0 : numbers[position - 1]);
    }

    private static Tuple2<Class<?>, Integer> subjectOf(Edit edit, ViewChange reading) {
        return Tuple.of(edit.getClass(), reading.readings().get().subjects().applyAsInt(edit));
    }
}
