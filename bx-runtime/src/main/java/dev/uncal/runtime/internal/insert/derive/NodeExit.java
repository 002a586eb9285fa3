package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.graph.Marker;
import dev.uncal.runtime.internal.solve.LabelTerm;

/** What leaves a node. */
sealed interface NodeExit {
    /**
     * A labelled edge.
     *
     * @param maker the constructor that builds it, or {@link Store#SOURCE}
     */
    record Arc(LabelTerm label, SupposedNode target, int maker) implements NodeExit {}

    /** An output marker. */
    record Hole(Marker marker) implements NodeExit {}
}
