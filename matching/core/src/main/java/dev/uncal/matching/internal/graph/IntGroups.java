package dev.uncal.matching.internal.graph;

import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The numbers below some bound, grouped by a key. Each group is in ascending order. */
final class IntGroups {
    private final int[] starts;
    private final int[] members;

    /** A number whose key is {@link Host#NONE} is left out. */
    IntGroups(int bound, int keys, IntUnaryOperator keyOf) {
        starts = new int[keys + 1];
        int[] known = IntStream.range(0, bound).map(keyOf).toArray();
        Arrays.stream(known).filter(key -> key != Host.NONE).forEach(key -> starts[key]++);
        for (int key = 0; key < keys; key++) {
            starts[key + 1] += starts[key];
        }
        members = new int[starts[keys]];
        for (int number = bound - 1; number >= 0; number--) {
            if (known[number] != Host.NONE) {
                members[--starts[known[number]]] = number;
            }
        }
    }

    static Cursor range(int first, int end) {
        int[] at = {first};
        return () -> at[0] < end ? at[0]++ : Host.NONE;
    }

    /** An unknown key has an empty group. */
    int size(int key) {
        return key >= 0 && key < starts.length - 1 ? starts[key + 1] - starts[key] : 0;
    }

    Cursor of(int key) {
        if (size(key) == 0) {
            return Cursor.EMPTY;
        }
        int[] at = {starts[key]};
        return () -> at[0] < starts[key + 1] ? members[at[0]++] : Host.NONE;
    }
}
