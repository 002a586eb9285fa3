package dev.uncal.viz.internal.trace;

import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.outcome.Outcome;
import dev.uncal.runtime.internal.outcome.Rejection;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/**
 * What a trace is about.
 *
 * @param entersBodies whether the stages inside {@code rec} bodies are wanted too
 */
public record Run(
        Engine engine,
        Evaluation today,
        String sourceName,
        IntFunction<String> sourceNames,
        boolean entersBodies,
        Option<Put> put) {
    /** An edited view, and what became of it. */
    public record Put(ViewChange change, Either<Rejection, Outcome> outcome) {}
}
