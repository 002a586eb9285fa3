package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import org.jspecify.annotations.Nullable;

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

    // Written out, since a record's own are linked at every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkerType that && inputs.equals(that.inputs) && outputs.equals(that.outputs);
    }

    @Override
    public int hashCode() {
        return 31 * inputs.hashCode() + outputs.hashCode();
    }

    @Override
    public String toString() {
        return "(" + show(inputs) + ", " + show(outputs) + ")";
    }
}
