package dev.uncal.runtime.internal.pairing;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/** Longest subsequences, as the positions that they take. */
public final class Subsequences {
    /** The most cells of one table. Longer sequences are cut at their unique items, and searched in a band. */
    private static final int MOST_CELLS = 1 << 23;

    private static final int NARROWEST_BAND = 8;
    private static final long UNREACHED = Long.MIN_VALUE / 2;
    private static final long MATCH = 1L << Integer.SIZE;
    private static final byte BOTH = 0;
    private static final byte LEFT = 1;
    private static final byte RIGHT = 2;

    private Subsequences() {}

    /** A longest increasing one, in O(n log n) by patience sorting. Negative values are left out. */
    public static BitSet increasing(int[] values) {
        IntArrayList tops = new IntArrayList();
        int[] before = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            if (values[i] >= 0) {
                int pile = pileFor(values[i], values, tops);
                before[i] = pile == 0 ? Pairing.NONE : tops.getInt(pile - 1);
                if (pile == tops.size()) {
                    tops.add(i);
                } else {
                    tops.set(pile, i);
                }
            }
        }
        BitSet taken = new BitSet();
        for (int i = tops.isEmpty() ? Pairing.NONE : tops.topInt(); i != Pairing.NONE; i = before[i]) {
            taken.set(i);
        }
        return taken;
    }

    private static int pileFor(int value, int[] values, IntList tops) {
        int low = 0;
        int high = tops.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[tops.getInt(middle)] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** For each left item, its right partner in a long common subsequence: a longest, unless both are very long. */
    static int[] common(long[] left, long[] right) {
        int[] partners = Pairing.none(left.length);
        int[] unique = (long) left.length * right.length > MOST_CELLS ? uniquePartners(left, right) : partners;
        BitSet anchors = increasing(unique);
        int leftFrom = 0;
        int rightFrom = 0;
        for (int anchor = anchors.nextSetBit(0); leftFrom <= left.length; anchor = anchors.nextSetBit(leftFrom)) {
            int leftEnd = anchor < 0 ? left.length : anchor;
            int rightEnd = anchor < 0 ? right.length : unique[anchor];
            if (leftEnd > leftFrom && rightEnd > rightFrom) {
                int[] between = byTable(
                        Arrays.copyOfRange(left, leftFrom, leftEnd), Arrays.copyOfRange(right, rightFrom, rightEnd));
                for (int i = 0; i < between.length; i++) {
                    partners[leftFrom + i] = between[i] == Pairing.NONE ? Pairing.NONE : rightFrom + between[i];
                }
            }
            if (anchor >= 0) {
                partners[anchor] = rightEnd;
            }
            leftFrom = leftEnd + 1;
            rightFrom = rightEnd + 1;
        }
        return partners;
    }

    private static int[] uniquePartners(long[] left, long[] right) {
        Long2IntMap onLeft = uniquePositions(left);
        Long2IntMap onRight = uniquePositions(right);
        int[] partners = new int[left.length];
        Arrays.setAll(
                partners, i -> onLeft.get(left[i]) == i ? onRight.getOrDefault(left[i], Pairing.NONE) : Pairing.NONE);
        return partners;
    }

    private static Long2IntMap uniquePositions(long[] items) {
        Long2IntMap positions = new Long2IntOpenHashMap(items.length);
        for (int i = 0; i < items.length; i++) {
            positions.put(items[i], positions.containsKey(items[i]) ? Pairing.NONE : i);
        }
        return positions;
    }

    /** Of the longest, it takes one that leaves most other items face to face, since those were changed in place. */
    private static int[] byTable(long[] left, long[] right) {
        Band band = new Band(left.length, right.length);
        byte[][] steps = new byte[left.length + 1][];
        long[] above = new long[0];
        for (int i = 0; i <= left.length; i++) {
            int from = band.from(i);
            long[] scores = new long[band.end(i) - from];
            steps[i] = new byte[scores.length];
            for (int j = from; j < from + scores.length; j++) {
                long both = i == 0 || j == 0
                        ? UNREACHED
                        : at(above, j - 1 - band.from(i - 1)) + (left[i - 1] == right[j - 1] ? MATCH : 1);
                long skipLeft = i == 0 ? UNREACHED : at(above, j - band.from(i - 1));
                long best = i + j == 0 ? 0 : Math.max(Math.max(both, skipLeft), at(scores, j - 1 - from));
                scores[j - from] = best;
                steps[i][j - from] = best == both ? BOTH : best == skipLeft ? LEFT : RIGHT;
            }
            above = scores;
        }
        int[] partners = Pairing.none(left.length);
        for (int i = left.length, j = right.length; i > 0 && j > 0; ) {
            byte step = steps[i][j - band.from(i)];
            i -= step == RIGHT ? 0 : 1;
            j -= step == LEFT ? 0 : 1;
            if (step == BOTH && left[i] == right[j]) {
                partners[i] = j;
            }
        }
        return partners;
    }

    private static long at(long[] scores, int index) {
        return index < 0 || index >= scores.length ? UNREACHED : scores[index];
    }

    /** The columns of each row that lie near the line from corner to corner. */
    private record Band(int rows, int columns) {
        int from(int row) {
            return (int) Math.max(0, centre(row - 1) - reach());
        }

        int end(int row) {
            return (int) Math.min(columns, centre(row + 1) + reach()) + 1;
        }

        private long centre(int row) {
            return (long) row * columns / rows;
        }

        private int reach() {
            return Math.max(NARROWEST_BAND, MOST_CELLS / rows);
        }
    }
}
