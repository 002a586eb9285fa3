package dev.uncal.runtime.internal.plan;

/** A part of a plan that makes nodes or edges. A run records it by number, which keeps provenance to a few ints. */
public sealed interface Maker permits Code, State {
    int id();
}
