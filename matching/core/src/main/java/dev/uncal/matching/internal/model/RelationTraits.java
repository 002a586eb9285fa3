package dev.uncal.matching.internal.model;

import dev.uncal.matching.Host;

/** What a relation has besides its ends. */
public record RelationTraits(RelationMultiplicity multiplicity, boolean isAggregation, int inverse) {
    public static final RelationTraits USUAL = new RelationTraits(RelationMultiplicity.MANY_TO_MANY, false, Host.NONE);

    public RelationTraits withMultiplicity(RelationMultiplicity other) {
        return new RelationTraits(other, isAggregation, inverse);
    }

    public RelationTraits withAggregation(boolean other) {
        return new RelationTraits(multiplicity, other, inverse);
    }

    RelationTraits withInverse(int other) {
        return new RelationTraits(multiplicity, isAggregation, other);
    }
}
