package dev.uncal.runtime.internal;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.collection.Seq;

/**
 * A lawful put.
 *
 * @param edits to the source
 * @param after the run on the edited source that verified them
 */
public record Outcome(Seq<Edit> edits, Seq<Diagnostic> report, Evaluation after) {}
