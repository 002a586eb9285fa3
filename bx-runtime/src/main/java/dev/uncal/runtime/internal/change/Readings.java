package dev.uncal.runtime.internal.change;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * How else the difference between a base and an edited view could be read.
 *
 * @param clues by which the base's records are known, in the numbers of the change's base
 * @param renamed the records that the edits rename in their places
 * @param cutting the change in which the records that pass a test are new ones instead
 * @param subjects for each edit, a number for the edge that it concerns, which is the same in every reading
 */
public record Readings(
        Clues clues,
        Seq<RenamedRecord> renamed,
        Function<Predicate<Replacement>, ViewChange> cutting,
        ToIntFunction<Edit> subjects) {
    /**
     * A record whose identifying value the user changed.
     *
     * @param edge the edge to it in the change's base
     * @param place where it stands in the edited view
     */
    public record RenamedRecord(Replacement replacement, int edge, Option<Span> place) {}
}
