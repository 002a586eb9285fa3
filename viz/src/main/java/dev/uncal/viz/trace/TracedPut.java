package dev.uncal.viz.trace;

import dev.uncal.api.Refusal;
import dev.uncal.api.Update;
import dev.uncal.api.ViewEdits;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** The edits in a view, and what a put makes of them. */
public record TracedPut(ViewEdits edits, Either<Refusal, Update> outcome) {
    /** Why the put was refused, if it was. */
    public Option<Refusal> refusal() {
        return outcome.swap().toOption();
    }
}
