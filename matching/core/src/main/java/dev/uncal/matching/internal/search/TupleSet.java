package dev.uncal.matching.internal.search;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A set of tuples of one length, in the order in which they came, with no object for each. */
final class TupleSet {
    private final IntArrayList values = new IntArrayList();

    /** Open addressing; a tuple's number plus one. */
    private int[] table = new int[4];

    private int size;
    private int width;

    int size() {
        return size;
    }

    int[] get(int number) {
        return Arrays.copyOfRange(values.elements(), number * width, (number + 1) * width);
    }

    /** Whether it is new. */
    boolean add(int[] tuple) {
        width = tuple.length;
        int slot = slotOf(tuple, 0);
        if (table[slot] != 0) {
            return false;
        }
        values.addElements(values.size(), tuple);
        table[slot] = ++size;
        if (2 * size > table.length) {
            table = new int[2 * table.length];
            for (int number = 0; number < size; number++) {
                table[slotOf(values.elements(), number * width)] = number + 1;
            }
        }
        return true;
    }

    private int slotOf(int[] array, int start) {
        int hash = 0;
        for (int i = start; i < start + width; i++) {
            hash = HashCommon.murmurHash3(hash + array[i] + 1);
        }
        int slot = hash & (table.length - 1);
        while (table[slot] != 0
                && !Arrays.equals(
                        array,
                        start,
                        start + width,
                        values.elements(),
                        (table[slot] - 1) * width,
                        table[slot] * width)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
