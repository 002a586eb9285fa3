package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;

/**
 * What the compiler knows at one place: the frame, the variables, and where output markers lead. Markers are scoped as
 * lexically as variables are: the nearest {@code @}, {@code cycle} or {@code rec} body takes them.
 *
 * @param depth how many {@code rec} bodies enclose the place
 * @param frames the slots of the place's frame, and of each frame around it
 * @param depths the depth at which each variable was bound
 */
record SlotScope(
        int depth,
        List<Slots> frames,
        Map<Name, Graphs> graphs,
        Map<Name, Labels> labels,
        Map<Name, Integer> depths,
        Outputs outputs) {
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

    SlotScope withGraph(Name name, Graphs variable) {
        return new SlotScope(depth, frames, graphs.put(name, variable), labels, depths.put(name, depth), outputs);
    }

    SlotScope withLabel(Name name, Labels variable) {
        return new SlotScope(depth, frames, graphs, labels.put(name, variable), depths.put(name, depth), outputs);
    }

    SlotScope withOutputs(Outputs destination) {
        return new SlotScope(depth, frames, graphs, labels, depths, destination);
    }

    SlotScope inside(Recursion recursion) {
        return new SlotScope(depth + 1, frames.prepend(recursion.slots()), graphs, labels, depths, outputs);
    }

    Slots slots() {
        return frames.head();
    }

    int depthOf(Name variable) {
        return depths.getOrElse(variable, 0);
    }

    /** A frame around the place. */
    SlotScope outerAt(int outer) {
        return new SlotScope(outer, frames.drop(depth - outer), graphs, labels, depths, outputs);
    }
}
