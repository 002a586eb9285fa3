package dev.uncal.runtime.internal.outcome;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.List;

/**
 * An edit that only waits for the user's choice.
 *
 * @param edit its number, from 1
 * @param ways what each would do, and where in the source
 */
public record OpenChoice(int edit, Diagnostic question, List<Diagnostic.Note> ways) {}
