package dev.uncal.viz.trace;

import dev.uncal.lang.diagnostic.Span;

/**
 * One step of the optimizer, with the text of an expression before and after it.
 *
 * @param fact what allowed the rule to be applied
 */
public record AppliedRule(String rule, String fact, String before, String after, Span place) {}
