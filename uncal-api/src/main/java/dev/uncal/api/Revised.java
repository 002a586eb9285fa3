package dev.uncal.api;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Seq;

/**
 * What a {@link DirectEdit} has made. Nothing is written yet.
 *
 * @param result a new {@link Document}, or the {@link FileChanges} to several files
 * @param warnings what the user must hear before writing
 * @param documentsWithoutPath how many documents {@code set} has left alone since they lack the path
 */
public record Revised<T>(T result, Seq<Diagnostic> warnings, int documentsWithoutPath) {}
