package dev.uncal.viz.trace;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.viz.Picture;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * One picture of a trace.
 *
 * @param name one of {@link #NAMES}, which are fit for files
 * @param place the expression whose graph it is
 */
public record TracePicture(String name, Picture picture, Option<Span> place) {
    /** Every name that a picture can have. */
    public static final Seq<String> NAMES = List.of(
            "source",
            "rec",
            "rec-pieces",
            "append",
            "cycle",
            "let",
            "view",
            "minimized-view",
            "edited-view",
            "new-source");
}
