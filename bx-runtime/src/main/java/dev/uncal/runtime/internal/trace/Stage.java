package dev.uncal.runtime.internal.trace;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.MarkerType;
import io.vavr.collection.List;

/**
 * One intermediate graph.
 *
 * @param bindings the labels that the enclosing {@code rec}s have bound, outermost first, each as {@code $l = a}
 */
public record Stage(Kind kind, Span place, MarkerType type, List<String> bindings, Snapshot snapshot) {
    /** What a stage shows. */
    public enum Kind {
        /** A {@code rec}'s hubs and pieces, joined by ε edges. */
        PIECES,
        REC,
        APPEND,
        CYCLE,
        LET
    }
}
