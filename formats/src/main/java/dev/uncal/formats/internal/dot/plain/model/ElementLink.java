package dev.uncal.formats.internal.dot.plain.model;

/** An edge of the property graph from one element to another. */
public record ElementLink(int source, LinkRole role, int target) {}
