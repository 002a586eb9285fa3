package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;

/** The type of a graph: exactly these input markers, and at most these output markers. */
public record MarkerType(SortedSet<Marker> inputs, SortedSet<Marker> outputs) {
    /** One root and no holes. */
    public static final MarkerType CLOSED = rooted(TreeSet.empty());

    public static MarkerType rooted(SortedSet<Marker> outputs) {
        return new MarkerType(TreeSet.of(Marker.DEFAULT), outputs);
    }

    public static String show(SortedSet<Marker> markers) {
        return markers.mkString("{", ", ", "}");
    }

    @Override
    public String toString() {
        return "(" + show(inputs) + ", " + show(outputs) + ")";
    }
}
