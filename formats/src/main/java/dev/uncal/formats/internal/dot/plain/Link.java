package dev.uncal.formats.internal.dot.plain;

/** An edge of the property graph from one element to another. */
record Link(int source, Role role, int target) {}
