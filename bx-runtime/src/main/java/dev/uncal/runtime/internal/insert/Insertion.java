package dev.uncal.runtime.internal.insert;

import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;

/**
 * One way to carry an inserted view edge back.
 *
 * @param draft with the new source edges
 * @param invented those of them whose label nothing determines
 */
public record Insertion(Draft draft, Rank rank, List<Integer> invented) {}
