package dev.uncal.vtcl.internal.syntax;

import dev.uncal.matching.Constraint;

/** {@code in} or {@code below} a container. */
public record Containment(Constraint.Link link, AsmTerm container) {}
