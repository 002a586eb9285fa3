package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The pairs of records that are worth comparing, in linear number. Records meet in a group for each value that they
 * have, for the values of all fields that seldom changed, and for those without each one of them.
 */
final class Candidates {
    /** A group yields at most so many pairs for each of its records. A larger one is paired in order. */
    private static final int MOST_PER_RECORD = 16;

    private static final int INDEX_BITS = 26;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;

    private final int lefts;
    private final LongArrayList pairs = new LongArrayList();

    private Candidates(int lefts) {
        this.lefts = lefts;
    }

    /** {@link Pairs} of a left and a right position, sorted. */
    static long[] among(OpenEdges open, Fields fields) {
        Candidates candidates = new Candidates(open.left().size());
        IntList records = open.all();
        if (isSmall(open.left().size(), open.right().size())) {
            candidates.meet(LongStream.range(0, records.size()).toArray(), 0, records.size());
        } else {
            long[] members = memberships(records, fields, steadyFields(open, fields));
            for (int from = 0, end = 0; from < members.length; from = end) {
                while (end < members.length && members[end] >> INDEX_BITS == members[from] >> INDEX_BITS) {
                    end++;
                }
                candidates.meet(members, from, end);
            }
        }
        long[] sorted = candidates.pairs.toLongArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
    }

    private static boolean isSmall(long lefts, long rights) {
        return lefts * rights <= MOST_PER_RECORD * (lefts + rights);
    }

    /** The fields where at least half of the left values are on the right too. */
    private static IntPredicate steadyFields(OpenEdges open, Fields fields) {
        Long2IntOpenHashMap unclaimed = fields.count(open.right());
        Int2IntOpenHashMap balance = new Int2IntOpenHashMap();
        for (int record : open.left()) {
            for (long value : fields.valuesOf(record)) {
                balance.addTo(Pairs.first(value), unclaimed.addTo(value, -1) > 0 ? 1 : -1);
            }
        }
        return field -> balance.getOrDefault(field, -1) >= 0;
    }

    /** The hash of each group with the position of each of its records, sorted. */
    private static long[] memberships(IntList records, Fields fields, IntPredicate isSteady) {
        LongArrayList members = new LongArrayList();
        for (int index = 0; index < records.size(); index++) {
            long[] values = fields.valuesOf(records.getInt(index));
            long steady = Arrays.stream(values)
                    .filter(value -> isSteady.test(Pairs.first(value)))
                    .map(HashCommon::murmurHash3)
                    .sum();
            members.add(steady << INDEX_BITS | index);
            for (long value : values) {
                long hash = HashCommon.murmurHash3(value);
                members.add(~hash << INDEX_BITS | index);
                if (isSteady.test(Pairs.first(value))) {
                    members.add((steady - hash) << INDEX_BITS | index);
                }
            }
        }
        long[] sorted = members.toLongArray();
        Arrays.sort(sorted);
        return sorted;
    }

    private void meet(long[] members, int from, int end) {
        int middle = from;
        while (middle < end && (members[middle] & INDEX_MASK) < lefts) {
            middle++;
        }
        boolean meetsAll = isSmall(middle - from, end - middle);
        for (int left = from; left < middle; left++) {
            int opposite = middle + left - from;
            for (int right = meetsAll ? middle : opposite;
                    right < (meetsAll ? end : Math.min(end, opposite + 1));
                    right++) {
                pairs.add(Pairs.of((int) (members[left] & INDEX_MASK), (int) (members[right] & INDEX_MASK) - lefts));
            }
        }
    }
}
