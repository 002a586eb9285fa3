package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import io.vavr.control.Option;

/** The part of a tree-shaped document that is within a {@link Reach}. It keeps no places, and so serves only a get. */
public interface Excerpt extends Source {
    /** How many edges the whole document has besides, each with a node of its own. */
    int edgesSkipped();

    @Override
    default Option<Span> placeOf(int edge) {
        return Option.none();
    }

    @Override
    default Option<Diagnostic> objection(Delta delta) {
        throw new IllegalStateException("a put needs the whole document");
    }
}
