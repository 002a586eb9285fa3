package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.plan.State;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes that one search has been to, in each state. A search that runs once may use a bit for every node. */
final class Visits {
    private static final int FEW = 8;

    /** Runs of edges that are still to be tried: the first, the end, and the state. */
    final IntArrayList runs = new IntArrayList();

    private final @Nullable LongOpenHashSet sparse;
    private final long[][] dense;

    Visits(Recursion recursion) {
        sparse = recursion.isTopLevel() ? null : new LongOpenHashSet(FEW);
        dense = new long[recursion.isTopLevel() ? recursion.stateCount() : 0][0];
    }

    /** Forgets a finished search if it was small, and tells whether this can serve the next. */
    boolean reset() {
        if (sparse == null || sparse.size() > FEW) {
            return false;
        }
        sparse.clear();
        return true;
    }

    /** Whether this is the first visit. */
    boolean add(State state, int node) {
        if (sparse != null) {
            return sparse.add(Pairs.of(state.id(), node));
        }
        long[] bits = dense[state.position()];
        int word = node >>> 6;
        if (word >= bits.length) {
            bits = Arrays.copyOf(bits, 2 * word + 1);
            dense[state.position()] = bits;
        }
        long before = bits[word];
        bits[word] = before | (1L << node);
        return bits[word] != before;
    }
}
