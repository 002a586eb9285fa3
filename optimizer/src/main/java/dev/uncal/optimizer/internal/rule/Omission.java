package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.diagnostic.Span;

/** A rewrite that would have been correct, and why it was left out. */
public record Omission(String rule, Span place, String reason) {}
