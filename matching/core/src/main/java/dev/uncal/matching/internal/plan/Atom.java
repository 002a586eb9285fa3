package dev.uncal.matching.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.matching.Constraint;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;

/** A constraint of a search graph, with the slot of each of its terms. */
public record Atom(Constraint constraint, IntList slots, Option<Span> place) {
    public int slot(int position) {
        return slots.getInt(position);
    }
}
