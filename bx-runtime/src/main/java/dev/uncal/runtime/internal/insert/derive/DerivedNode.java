package dev.uncal.runtime.internal.insert.derive;

/** A source node, as a derivation names it. */
public sealed interface DerivedNode {
    /** One that exists. */
    record Old(int node) implements DerivedNode {}

    /** The target of a demanded edge, whose label is the unknown of the same number. */
    record Below(int demand) implements DerivedNode {}
}
