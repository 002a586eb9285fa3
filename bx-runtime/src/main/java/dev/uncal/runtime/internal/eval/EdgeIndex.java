package dev.uncal.runtime.internal.eval;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Some edges by key, in a chained hash table. An edge may have several keys. */
final class EdgeIndex {
    private static final int END = -1;

    private final IntList keys;
    private final IntList edges;
    private final int[] heads;
    private final int[] next;

    EdgeIndex(IntList keys, IntList edges) {
        this.keys = keys;
        this.edges = edges;
        heads = new int[Integer.highestOneBit(Math.max(1, keys.size())) * 2];
        next = new int[keys.size()];
        Arrays.fill(heads, END);
        for (int entry = keys.size() - 1; entry >= 0; entry--) {
            int bucket = bucket(keys.getInt(entry));
            next[entry] = heads[bucket];
            heads[bucket] = entry;
        }
    }

    /** Appends a key's edges, in the order in which they were given. */
    void find(int key, IntList into) {
        for (int entry = heads[bucket(key)]; entry != END; entry = next[entry]) {
            if (keys.getInt(entry) == key) {
                into.add(edges.getInt(entry));
            }
        }
    }

    /** Keys are numbers of labels, which are dense. */
    private int bucket(int key) {
        return (key ^ (key >>> 16)) & (heads.length - 1);
    }
}
