package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.Function;

/** One way past a {@link Refusal}: what it would change, and the option that chooses it. */
public final class OfferedWay {
    /**
     * What the whole put would do to the source.
     *
     * @param diff as {@link Update#diff} gives it
     * @param assumesAnswers whether other questions are still open, for each of which it assumes the first way
     */
    public record Preview(Seq<SourceEdit> edits, String diff, boolean assumesAnswers) {}

    private final Diagnostic.Note change;
    private final String flag;
    private final PutOptions options;
    private final Lazy<Either<Refusal, Update>> outcome;

    OfferedWay(
            Diagnostic.Note change,
            String flag,
            PutOptions options,
            Function<PutOptions, Either<Refusal, Update>> put) {
        this.change = change;
        this.flag = flag;
        this.options = options;
        this.outcome = Lazy.of(() -> put.apply(options));
    }

    /** What it does, for people, such as {@code delete age: 41}. */
    public String description() {
        return change.message();
    }

    /** The first place in the source that it concerns. */
    public Option<Span> place() {
        return change.span();
    }

    /** How the command line chooses it, such as {@code --choose 1=2}. */
    public String flag() {
        return flag;
    }

    /** The options of the refused put, with this way chosen. */
    public PutOptions options() {
        return options;
    }

    /** The put with those options, which is made once and writes nothing. It may ask what is still open. */
    public Either<Refusal, Update> take() {
        return outcome.get();
    }

    /** None if the put would then be refused for another reason. It costs a put for this way, and one for each further round of questions. */
    public Option<Preview> preview() {
        Either<Refusal, Update> last = take();
        boolean assumesAnswers = false;
        // Each answer settles its edit for good, so the questions run out.
        while (last.isLeft() && last.getLeft().questions().nonEmpty()) {
            last = last.getLeft().takeFirstWays();
            assumesAnswers = true;
        }
        return last.isLeft()
                ? Option.none()
                : Option.some(new Preview(last.get().edits(), last.get().diff(), assumesAnswers));
    }

    @Override
    public String toString() {
        return flag + ": " + description();
    }
}
