package dev.uncal.runtime.internal.insert;

/** A source node, as a derivation names it. */
sealed interface Spot {
    /** One that exists. */
    record Old(int node) implements Spot {}

    /** The target of a demanded edge, whose label is the unknown of the same number. */
    record Below(int demand) implements Spot {}
}
