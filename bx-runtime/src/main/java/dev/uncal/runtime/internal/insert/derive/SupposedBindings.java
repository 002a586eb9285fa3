package dev.uncal.runtime.internal.insert.derive;

/** The edges that the enclosing {@code rec}s have bound, innermost first. */
sealed interface SupposedBindings {
    /** A frame of today's run. */
    record Actual(int frame) implements SupposedBindings {}

    /** An edge that the derivation supposes. */
    record Supposed(NodeExit.Arc edge, SupposedBindings outer) implements SupposedBindings {}
}
