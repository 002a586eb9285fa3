package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;

/** Reads the files that a document refers to, as far as the user allows. It never opens a network connection. */
@FunctionalInterface
public interface LinkedFiles {
    /** For a document that is no file. */
    LinkedFiles NONE = (from, reference, place) -> {
        throw UncalException.badInput(Diagnostic.at(place, "cannot read " + reference + " from here"));
    };

    /** A file's bytes, under one name however it was referred to. That name serves as {@code from} for its own references. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Linked(String name, byte[] bytes) {}

    /** The file at a path relative to the file named {@code from}, or an {@link UncalException}. */
    Linked read(String from, String reference, Option<Span> place);

    /** Whether the user has named a local file for this URI. If so, {@link #read} takes the URI as a reference. */
    default boolean maps(String uri) {
        return false;
    }
}
