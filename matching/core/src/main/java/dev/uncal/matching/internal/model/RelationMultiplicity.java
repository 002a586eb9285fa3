package dev.uncal.matching.internal.model;

import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;

/** What a relation says of how many instances it allows at each end. It is never enforced. */
public enum RelationMultiplicity {
    ONE_TO_ONE,
    ONE_TO_MANY,
    MANY_TO_ONE,
    MANY_TO_MANY;

    /** With underscores or hyphens. */
    public static Option<RelationMultiplicity> parse(String text) {
        return Vector.of(values()).find(one -> one.toString().equals(text.replace('-', '_')));
    }

    /** The order is partial: neither of the two mixed ones is within the other. */
    public boolean isWithin(RelationMultiplicity other) {
        return this == other || this == ONE_TO_ONE || other == MANY_TO_MANY;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
