package dev.uncal.matching.internal.model;

import dev.uncal.matching.Host;

/** What a relation has besides its ends. */
public record Traits(Multiplicity multiplicity, boolean isAggregation, int inverse) {
    public static final Traits USUAL = new Traits(Multiplicity.MANY_TO_MANY, false, Host.NONE);

    public Traits withMultiplicity(Multiplicity other) {
        return new Traits(other, isAggregation, inverse);
    }

    public Traits withAggregation(boolean other) {
        return new Traits(multiplicity, other, inverse);
    }

    Traits withInverse(int other) {
        return new Traits(multiplicity, isAggregation, other);
    }
}
