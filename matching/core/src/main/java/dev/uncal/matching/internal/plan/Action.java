package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** What a step does to a frame of slots. */
public sealed interface Action {
    /** Keeps the rows that pass. The test may fill a slot that has only one candidate. */
    record Filter(Predicate<int[]> test) implements Action {}

    /** Fills a slot with each candidate in turn. */
    record Extend(int slot, Function<int[], Cursor> candidates) implements Action {}

    /** Fills a slot from an index. A search for one match starts it at the element where the last such search stopped. */
    final class Scan implements Action {
        public final int slot;
        public final IntFunction<Cursor> candidates;
        public int resumeAt = Host.NONE;

        Scan(int slot, IntFunction<Cursor> candidates) {
            this.slot = slot;
            this.candidates = candidates;
        }
    }

    /**
     * Searches another pattern.
     *
     * @param bound the positions of the arguments that are given to it
     * @param isRecursive whether the search that it is part of may be needed for the answers
     */
    record Invoke(Constraint.Use use, IntList slots, BitSet bound, boolean bindsResult, boolean isRecursive)
            implements Action {}

    /** Does its own iteration, and so may read many rows before it gives any. It must leave the frame as the rows did. */
    non-sealed interface Batch extends Action {
        /** Each true answer of either supplier means that the frame holds a new row. */
        BooleanSupplier attach(BooleanSupplier rows, int[] frame);
    }
}
