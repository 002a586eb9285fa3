package dev.uncal.lang.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps numbers from 0 up to ints: an array where the keys are dense, and a hash table beyond. So a large search runs at
 * an array's speed, while a small one in a large graph does not pay for the graph's size.
 */
final class IntTable {
    static final int ABSENT = 0;

    private static final int SLOTS_PER_KEY = 32;

    private int[] dense = new int[SLOTS_PER_KEY];
    private @Nullable Int2IntOpenHashMap sparse;
    private long size;

    int get(int key) {
        if (key < dense.length) {
            return dense[key];
        }
        return sparse == null ? ABSENT : sparse.get(key);
    }

    /** Gives the value that was there before. */
    int put(int key, int value) {
        if (key >= dense.length && key < size * SLOTS_PER_KEY) {
            grow(Math.max(key + 1, 2 * dense.length));
        }
        int before;
        if (key < dense.length) {
            before = dense[key];
            dense[key] = value;
        } else {
            if (sparse == null) {
                sparse = new Int2IntOpenHashMap();
            }
            before = sparse.put(key, value);
        }
        if (before == ABSENT) {
            size++;
        }
        return before;
    }

    private void grow(int length) {
        dense = Arrays.copyOf(dense, length);
        Int2IntOpenHashMap moving = sparse;
        sparse = null;
        if (moving != null) {
            Int2IntOpenHashMap staying = new Int2IntOpenHashMap();
            for (Int2IntMap.Entry entry : moving.int2IntEntrySet()) {
                if (entry.getIntKey() < length) {
                    dense[entry.getIntKey()] = entry.getIntValue();
                } else {
                    staying.put(entry.getIntKey(), entry.getIntValue());
                }
            }
            sparse = staying;
        }
    }
}
