package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;

/**
 * What the compiler knows at one place: the frame, the variables, and where output markers lead. Markers are scoped as
 * lexically as variables are: the nearest {@code @}, {@code cycle} or {@code rec} body takes them.
 *
 * @param depth how many {@code rec} bodies enclose the place
 */
record Scope(int depth, Slots slots, Map<Name, Graphs> graphs, Map<Name, Labels> labels, Outputs outputs) {
    /** A graph variable: its code per input marker, for a use at some depth. */
    interface Graphs {
        SortedMap<Marker, Code> at(int depth);
    }

    /** A label variable: its code for a use at some depth. */
    interface Labels {
        LabelCode at(int depth);
    }

    /** Where an output marker leads, seen from some depth. */
    interface Outputs {
        Code follow(Marker marker, int depth);
    }

    boolean isTopLevel() {
        return depth == 0;
    }

    Code follow(Marker marker) {
        return outputs.follow(marker, depth);
    }

    Scope withGraph(Name name, Graphs variable) {
        return new Scope(depth, slots, graphs.put(name, variable), labels, outputs);
    }

    Scope withLabel(Name name, Labels variable) {
        return new Scope(depth, slots, graphs, labels.put(name, variable), outputs);
    }

    Scope withOutputs(Outputs destination) {
        return new Scope(depth, slots, graphs, labels, destination);
    }

    Scope inside(Recursion recursion) {
        return new Scope(depth + 1, recursion.slots(), graphs, labels, outputs);
    }
}
