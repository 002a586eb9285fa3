package dev.uncal.runtime.internal.provenance;

import dev.uncal.runtime.internal.plan.Recursion;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;

/**
 * A source edge without which a view edge would not have been made.
 *
 * @param edges one, unless {@code distinct} merged several view edges, each with its own
 * @param binders the {@code rec}s that bound it, or bound an intermediate edge for which it stands in
 * @param standsForNode whether it is the way to a node of a match, which other edges may lead to as well
 */
public record Witness(SortedSet<Integer> edges, List<Recursion> binders, boolean standsForNode) {
    Witness boundAlsoBy(List<Recursion> others) {
        return new Witness(edges, binders.appendAll(others.filter(other -> !binders.contains(other))), standsForNode);
    }
}
