package dev.uncal.runtime.internal;

import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/**
 * The user's choices for one put.
 *
 * @param choices for an edit's number, which of its listed ways to take; both count from 1
 * @param soleChoice the way to take for the one edit that is open
 */
public record PutPolicy(Law law, Option<OnDelete> onDelete, Map<Integer, Integer> choices, Option<Integer> soleChoice) {
    public PutPolicy(Law law) {
        this(law, Option.none(), HashMap.empty(), Option.none());
    }

    public PutPolicy withLaw(Law other) {
        return new PutPolicy(other, onDelete, choices, soleChoice);
    }

    public PutPolicy withOnDelete(OnDelete named) {
        return new PutPolicy(law, Option.some(named), choices, soleChoice);
    }

    public PutPolicy withChoice(int way) {
        return new PutPolicy(law, onDelete, choices, Option.some(way));
    }

    public PutPolicy withChoice(int edit, int way) {
        return new PutPolicy(law, onDelete, choices.put(edit, way), soleChoice);
    }

    /** The variables that {@code on-delete} names, if it names any. */
    public List<String> namedVariables() {
        return onDelete.toList()
                .flatMap(named -> named instanceof OnDelete.Variables variables ? variables.names() : List.empty());
    }
}
