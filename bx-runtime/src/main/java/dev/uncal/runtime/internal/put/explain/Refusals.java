package dev.uncal.runtime.internal.put.explain;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.outcome.OpenChoice;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.policy.Law;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.put.law.Verdict;
import dev.uncal.runtime.internal.put.law.Wording;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Selection;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** Words the refusals: which edit, why, where in the program and the source, and what would work. */
public record Refusals(Evaluation today, PutPolicy policy, Wording wording, int editCount) {
    private static final int MOST_DIFFERENCES = 3;

    /** The best way to carry a task back breaks the law, or is impossible. */
    public Diagnostic breach(Task task, Way way, Verdict verdict) {
        Diagnostic.Note proposal = wording.proposal(way);
        if (verdict instanceof Verdict.Impossible impossible) {
            Diagnostic refusal = task.request()
                    .cannot(impossible.reason())
                    .withNote(proposal.span(), "in the source, this would " + proposal.message())
                    .withNote(impossible.detail().span(), impossible.detail().message());
            return impossible.detail().hints().foldLeft(task.withLimitsOfSearch(refusal), Diagnostic::withHint);
        }
        Verdict.Ran ran = (Verdict.Ran) verdict;
        Stream<String> differences = ran.differences().take(MOST_DIFFERENCES + 1);
        String listed = differences.take(MOST_DIFFERENCES).mkString(", and ")
                + (differences.size() > MOST_DIFFERENCES ? ", and more" : "");
        Diagnostic refusal = task.request()
                .cannot("the new view would have " + listed)
                .withNote(proposal.span(), "in the source, this would " + proposal.message());
        Option<Diagnostic.Note> turned = ChangedMatches.find(today, ran.after().traced(), ran.changed())
                .map(change -> new Diagnostic.Note(
                        change.wording(), Option.some(change.match().span())))
                .orElse(() -> TurnedCondition.find(today, ran.changed())
                        .map(condition -> new Diagnostic.Note(condition.wording(), Option.some(condition.span()))));
        refusal = turned.isDefined()
                ? refusal.withNote(turned.get().span(), turned.get().message())
                : task.withProgramPlace(refusal);
        if (policy.law() == Law.STRICT && turned.isEmpty()) {
            refusal = refusal.withHint("if the same thing shows twice, edit both alike or leave out --strict");
        }
        return task.withLimitsOfSearch(refusal).withHint("to accept what else changes, use --allow-side-effects");
    }

    /** An earlier edit has other plans for a source edge that the task needs. */
    public Option<Diagnostic> conflict(Task task, Selection selection) {
        Set<Integer> claims = task.claims();
        return selection
                .choices()
                .flatMap(choice -> choice.way().touched().find(claims::contains).map(edge -> Tuple.of(choice, edge)))
                .headOption()
                .map(rival -> {
                    Request other = rival._1().task().request();
                    return task.withProgramPlace(
                                    task.request().cannot("another edit changes the same source edge in another way"))
                            .withNote(
                                    other.place(),
                                    "the other edit is to " + other.wording().get())
                            .withNote(today.source().placeOf(rival._2()), "both show this source edge")
                            .withHint("edit both copies alike, or only one of them");
                });
    }

    /** {@code cutShort} tells that later edits have not been looked at. */
    public Rejection open(List<Selection.Choice> questions, List<Diagnostic> obstacles, boolean cutShort) {
        Diagnostic refusal = questions.map(this::listWays).reduceLeft(Diagnostic::followedBy);
        for (Diagnostic obstacle : obstacles) {
            refusal = refusal.withNote(obstacle.span(), "a smaller change is ruled out: " + obstacle.message());
        }
        refusal = cutShort ? refusal.withNote("later edits may be open too") : refusal;
        String choose = questions.size() == 1
                ? "--choose N"
                : questions
                        .map(question -> "--choose " + question.task().request().number() + "=N")
                        .mkString(" ");
        refusal = refusal.withHint(
                questions.forAll(question -> question.ties().size() == 1)
                        ? "to accept that, use " + choose.replace('N', '1')
                        : "name the way to take with " + choose);
        if (questions.exists(
                question -> question.ties().exists(way -> !way.invented().isEmpty()))) {
            refusal = refusal.withHint("then correct what is made up in the source");
        }
        refusal = questions
                .map(question -> question.task().standingAnswers(question.ties()))
                .find(List::nonEmpty)
                .getOrElse(List.empty())
                .foldLeft(refusal, Diagnostic::withHint);
        return new Rejection(
                refusal,
                questions.map(question -> new OpenChoice(
                        question.task().request().number(),
                        listWays(question),
                        question.ties().map(wording::proposal))));
    }

    public Diagnostic noSuchWay(Selection.Choice question, int number) {
        return listWays(question)
                .withHint("there is no way " + number + "; choose "
                        + (question.ties().size() == 1
                                ? "1"
                                : "from 1 to " + question.ties().size()));
    }

    private Diagnostic listWays(Selection.Choice question) {
        Request request = question.task().request();
        List<Way> ways = question.ties();
        String edit = request.wording().get() + (editCount > 1 ? " (edit " + request.number() + ")" : "");
        String problem = ways.size() > 1
                ? "there are " + ways.size() + " ways to " + edit + ", which change the source differently"
                : ways.head().invented().isEmpty()
                        ? "the only way to " + edit + " needs your consent"
                        : "cannot " + edit + ": the source needs a value that neither the view nor the program gives";
        return ways.zipWithIndex()
                .foldLeft(question.task().withProgramPlace(Diagnostic.at(request.place(), problem)), (known, entry) -> {
                    Diagnostic.Note proposal = wording.proposal(entry._1());
                    String name = question.task().nameOf(entry._1()).fold(() -> "", own -> " (" + own + ")");
                    return known.withNote(
                            proposal.span(), "way " + (entry._2() + 1) + name + ": " + proposal.message());
                });
    }
}
