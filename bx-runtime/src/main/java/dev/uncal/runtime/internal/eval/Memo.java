package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/** What one maker made of a node or an edge, in a frame. A top-level maker has one frame, and needs no hashing. */
final class Memo {
    static final int ABSENT = -1;

    private final @Nullable Long2IntOpenHashMap sparse;
    private int[] dense = new int[0];

    Memo(boolean topLevel) {
        sparse = topLevel ? null : new Long2IntOpenHashMap();
    }

    static Memo in(@Nullable Memo[] memos, int id, boolean topLevel) {
        Memo memo = memos[id];
        if (memo == null) {
            memo = new Memo(topLevel);
            memos[id] = memo;
        }
        return memo;
    }

    int get(int frame, int subject) {
        if (sparse != null) {
            return sparse.getOrDefault(Pairs.of(frame, subject), ABSENT);
        }
        return subject < dense.length ? dense[subject] - 1 : ABSENT;
    }

    void put(int frame, int subject, int made) {
        if (sparse != null) {
            sparse.put(Pairs.of(frame, subject), made);
        } else {
            dense = Ints.ensure(dense, subject + 1);
            dense[subject] = made + 1;
        }
    }
}
