package dev.uncal.formats.internal.settings.syntax;

import java.util.function.BiPredicate;

/** How many items two sequences have in common at their start, and how many more at their end. */
public record CommonEnds(int head, int tail) {

    /** The test of sameness takes an index into each. */
    public static CommonEnds of(int oldSize, int newSize, BiPredicate<Integer, Integer> isSame) {
        int most = Math.min(oldSize, newSize);
        int head = 0;
        while (head < most && isSame.test(head, head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && isSame.test(oldSize - 1 - tail, newSize - 1 - tail)) {
            tail++;
        }
        return new CommonEnds(head, tail);
    }
}
