package dev.uncal.lang.internal.spi;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.Source;

/** Gives {@code doc("file")} its graph, and {@code match} its patterns. */
@FunctionalInterface
public interface DocumentLoader {
    /** For programs that must read no other file. */
    DocumentLoader NONE = (file, place) -> {
        throw refusal(place);
    };

    /** The file that the program names at {@code place}, or an {@link UncalException}. */
    Source load(String file, Span place);

    /** The text of a file that is no graph. */
    default SourceText text(String file, Span place) {
        throw refusal(place);
    }

    private static UncalException refusal(Span place) {
        return UncalException.badInput(Diagnostic.at(place, "no other file can be read from here"));
    }
}
