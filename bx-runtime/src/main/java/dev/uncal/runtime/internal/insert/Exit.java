package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.graph.Marker;
import dev.uncal.runtime.internal.solve.Term;

/** What leaves a node. */
sealed interface Exit {
    /**
     * A labelled edge.
     *
     * @param maker the constructor that builds it, or {@link Store#SOURCE}
     */
    record Arc(Term label, Place target, int maker) implements Exit {}

    /** An output marker. */
    record Hole(Marker marker) implements Exit {}
}
