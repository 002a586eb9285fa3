package dev.uncal.runtime.internal.insert;

/** The edges that the enclosing {@code rec}s have bound, innermost first. */
sealed interface Bindings {
    /** A frame of today's run. */
    record Actual(int frame) implements Bindings {}

    /** An edge that the derivation supposes. */
    record Supposed(Exit.Arc edge, Bindings outer) implements Bindings {}
}
