package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Label;

/**
 * A record whose identifying value changed while it kept its place. It was renamed, or another record took its place.
 *
 * @param before the edge to the record in the first graph, as that was given
 * @param after the edge to the record in the second graph
 */
public record Replacement(int before, int after, Label oldName, Label newName, Extent extent) {
    /** What changed besides the identifying value. */
    public enum Extent {
        NOTHING_ELSE,
        SOME_VALUES,
        ALL_VALUES,
        /** Its row in a table, where only likeness pairs it. */
        PLACE
    }
}
