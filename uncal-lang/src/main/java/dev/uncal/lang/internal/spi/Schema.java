package dev.uncal.lang.internal.spi;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.control.Option;
import io.vavr.collection.Seq;

/** A description of valid graphs. */
public interface Schema {
    /** Each breach, with its path and its place in the file. */
    Seq<Diagnostic> validate(Source source);

    /** A breach that the edits would add, if any. Breaches that the source has already do not count. */
    Option<Diagnostic> objection(Source source, Seq<Edit> edits);
}
