package dev.uncal.runtime.internal.diff;

import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntToLongFunction;

/**
 * Pairs the items of two arrays: by common prefix and suffix, then by a longest common subsequence, then equal or
 * similar items that have moved, and last whatever stands face to face between those.
 *
 * @param similarity none for bare values, which have nothing below them to compare
 */
record SequenceMatcher(IntToLongFunction content, Option<Similarity> similarity, Pairing.Mode mode) {
    /** How alike two items in different places must be to count as one that was moved and edited. */
    private static final double MOVED = 0.6;

    void match(OpenEdges sequence) {
        OpenEdges changed = sequence.pairEnds(content);
        if (changed.isSettled()) {
            return;
        }
        int[] common = Subsequences.common(contents(changed.left()), contents(changed.right()));
        changed.pairAt(common);
        List<OpenEdges> gaps = changed.gaps();
        OpenEdges unequal = changed.remaining().pairBy(content);
        similarity.forEach(measure -> measure.pair(unequal, MOVED));
        for (OpenEdges gap : changed.gaps()) {
            similarity.forEach(measure -> measure.pair(gap, 0));
            gap.uncross();
            gap.gaps().forEach(this::pairIfEven);
        }
        // Values that were changed in place may look like a move with a deletion and an insertion.
        if (mode != Pairing.Mode.CAUTIOUS && gaps.forAll(OpenEdges::isEven) && hasStrayMove(changed)) {
            gaps.forEach(OpenEdges::pairInOrder);
        }
    }

    private static boolean hasStrayMove(OpenEdges changed) {
        return !changed.remaining().isSettled() && changed.isCrossed();
    }

    private void pairIfEven(OpenEdges gap) {
        if (mode != Pairing.Mode.CAUTIOUS && gap.isEven()) {
            gap.pairInOrder();
        }
    }

    private long[] contents(IntList edges) {
        return edges.intStream().mapToLong(content).toArray();
    }
}
