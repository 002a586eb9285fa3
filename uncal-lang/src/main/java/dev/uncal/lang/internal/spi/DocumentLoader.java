package dev.uncal.lang.internal.spi;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;

/** Gives {@code doc("file")} its graph. */
@FunctionalInterface
public interface DocumentLoader {
    /** For programs that must read no other file. */
    DocumentLoader NONE = (file, place) -> {
        throw UncalException.badInput(Diagnostic.at(place, "no other file can be read from here"));
    };

    /** The file that the program names at {@code place}, or an {@link UncalException}. */
    Source load(String file, Span place);
}
