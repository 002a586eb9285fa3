package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;

/**
 * One way to carry an inserted view edge back.
 *
 * @param draft with the new source edges
 * @param invented those of them whose label nothing determines
 * @param extendsOldRecord whether a new record of the view would be an old one of the source, with its hidden data
 */
public record Insertion(Draft draft, Rank rank, List<Integer> invented, boolean extendsOldRecord) {
    public boolean needsConsent() {
        return extendsOldRecord || invented.nonEmpty();
    }

    Insertion with(Draft changed, List<Integer> madeUp) {
        return new Insertion(changed, rank, madeUp, extendsOldRecord);
    }

    Insertion costing(Rank more) {
        return new Insertion(draft, rank.plus(more), invented, extendsOldRecord);
    }
}
