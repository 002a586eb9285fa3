package dev.uncal.runtime.internal.outcome;

import dev.uncal.lang.diagnostic.Diagnostic;
import io.vavr.collection.Map;

/**
 * Why a put was not carried out.
 *
 * @param openChoices for each edit that only waits for the user's choice, its number and how many ways it has
 */
public record Rejection(Diagnostic diagnostic, Map<Integer, Integer> openChoices) {}
