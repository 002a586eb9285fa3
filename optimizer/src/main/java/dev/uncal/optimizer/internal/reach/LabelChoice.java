package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;

/** The labels that a variable may hold: those named, or all but those. */
record LabelChoice(Set<Label> named, boolean isComplement) {
    static final LabelChoice ANY = new LabelChoice(LinkedHashSet.empty(), true);

    static LabelChoice only(Label label) {
        return new LabelChoice(LinkedHashSet.of(label), false);
    }

    boolean contains(Label label) {
        return named.contains(label) != isComplement;
    }

    LabelChoice complement() {
        return new LabelChoice(named, !isComplement);
    }

    LabelChoice and(LabelChoice other) {
        if (isComplement && other.isComplement) {
            return new LabelChoice(named.addAll(other.named), true);
        }
        return isComplement ? other.and(this) : new LabelChoice(named.filter(other::contains), false);
    }

    LabelChoice or(LabelChoice other) {
        return complement().and(other.complement()).complement();
    }
}
