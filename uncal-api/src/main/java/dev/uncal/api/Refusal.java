package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.runtime.internal.outcome.OpenChoice;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.policy.Law;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;

/** Why an edited view cannot be put back. Nothing was changed. */
public final class Refusal {
    private final Rejection rejection;
    private final Seq<Diagnostic> errors;
    private final PutOptions options;
    /** The same put with other options. */
    private final Function<PutOptions, Either<Refusal, Update>> retry;

    private final Seq<Question> questions;
    private final Lazy<Seq<OfferedWay>> sideEffects = Lazy.of(this::trySideEffects);

    Refusal(Rejection rejection, PutOptions options, Function<PutOptions, Either<Refusal, Update>> retry) {
        this(rejection, List.of(rejection.diagnostic()), options, retry);
    }

    private Refusal(
            Rejection rejection,
            Seq<Diagnostic> errors,
            PutOptions options,
            Function<PutOptions, Either<Refusal, Update>> retry) {
        this.rejection = rejection;
        this.errors = errors;
        this.options = options;
        this.retry = retry;
        this.questions = rejection.questions().map(open -> question(open, options, retry));
    }

    static Refusal ofInvalidView(Seq<Diagnostic> breaches, PutOptions options) {
        Diagnostic first = breaches.head();
        List<Diagnostic.Note> others =
                breaches.tail().toList().map(other -> new Diagnostic.Note(other.message(), other.span()));
        Diagnostic all = new Diagnostic(
                "the edited view breaks its schema: " + first.message(),
                first.span(),
                first.notes().appendAll(others),
                first.hints());
        return new Refusal(new Rejection(all), breaches, options, any -> Either.left(ofInvalidView(breaches, any)));
    }

    private static Question question(
            OpenChoice open, PutOptions options, Function<PutOptions, Either<Refusal, Update>> retry) {
        int edit = open.edit();
        return new Question(
                edit,
                open.question(),
                open.ways()
                        .zipWithIndex((way, index) -> new OfferedWay(
                                way,
                                "--choose " + edit + "=" + (index + 1),
                                options.withChoice(edit, index + 1),
                                retry)));
    }

    /** The edit, the places in the program and the source that forbid it, and what would help. */
    public Diagnostic diagnostic() {
        return rejection.diagnostic();
    }

    /** The same as a list: each open question, or else each error. */
    public Seq<Finding> findings() {
        return questions.isEmpty()
                ? errors.map(Finding::error)
                : questions.map(question -> new Finding(Severity.QUESTION, question.diagnostic()));
    }

    /** The edits that only wait for a choice. Once these are settled, later edits may be open. */
    public Seq<Question> questions() {
        return questions;
    }

    /**
     * The ways of all {@link #questions}. Without a question, it tries the put with side effects allowed, and offers that
     * if it helps. It is empty if only another edit would do.
     */
    public Seq<OfferedWay> ways() {
        return questions.isEmpty() ? sideEffects.get() : questions.flatMap(Question::ways);
    }

    private Seq<OfferedWay> trySideEffects() {
        if (options.policy.law() == Law.ANYTHING) {
            return List.empty();
        }
        OfferedWay way = new OfferedWay(
                new Diagnostic.Note("accept what else changes in the view", Option.none()),
                "--allow-side-effects",
                options.withSideEffects(),
                retry);
        boolean helps = way.take().fold(refusal -> refusal.questions.nonEmpty(), update -> true);
        return helps ? List.of(way) : List.empty();
    }

    Either<Refusal, Update> takeFirstWays() {
        return retry.apply(questions.foldLeft(options, (chosen, question) -> chosen.withChoice(question.edit(), 1)));
    }

    /**
     * For each edit that only waits for {@link PutOptions#withChoice(int, int) a choice}, its number and how many ways the
     * diagnostic lists for it. It is empty if no choice would help. Once these are settled, later edits may be open.
     */
    public Map<Integer, Integer> openChoices() {
        return rejection.openChoices();
    }

    @Override
    public String toString() {
        return diagnostic().toString();
    }
}
