package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the output markers at some place in a literal are joined to. Nodes have the numbers they were read with. */
final class MarkerScope {
    private final Map<Marker, Integer> bound;
    /** Where other markers are looked up: around a {@code cycle}; nowhere above an {@code @}, which drops them. */
    private final @Nullable MarkerScope outer;

    private final boolean keepsUnbound;

    private MarkerScope(Map<Marker, Integer> bound, @Nullable MarkerScope outer, boolean keepsUnbound) {
        this.bound = bound;
        this.outer = outer;
        this.keepsUnbound = keepsUnbound;
    }

    static MarkerScope outermost() {
        return new MarkerScope(Map.of(), null, true);
    }

    static MarkerScope above(Map<Marker, Integer> lowerInputs) {
        return new MarkerScope(lowerInputs, null, false);
    }

    MarkerScope inCycle(Map<Marker, Integer> inputs) {
        return new MarkerScope(inputs, this, keepsUnbound);
    }

    /** The node that a marker is joined to, or -1. */
    int node(Marker marker) {
        Integer node = bound.get(marker);
        if (node != null) {
            return node;
        }
        return outer == null ? -1 : outer.node(marker);
    }

    /** Whether a marker that is joined to nothing is an output of the whole graph. */
    boolean keepsUnbound() {
        return keepsUnbound;
    }

    SortedSet<Marker> markers() {
        return (outer == null ? TreeSet.<Marker>empty() : outer.markers()).addAll(bound.keySet());
    }
}
