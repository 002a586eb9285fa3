package dev.uncal.matching.internal.model;

import dev.uncal.matching.Host;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Maps numbers to numbers, {@link Host#NONE} by default. Only pages that hold something take memory. */
final class IntPages {
    private static final int BITS = 10;
    private static final int SIZE = 1 << BITS;

    /** A page holds each value plus one, and then how many it has. */
    private int[] @Nullable [] pages = new int[1][];

    /** An empty page, kept so that adding and removing one value over and over allocates nothing. */
    private int @Nullable [] spare;

    int get(int key) {
        int[] page = key >>> BITS < pages.length ? pages[key >>> BITS] : null;
        return page == null ? Host.NONE : page[key & (SIZE - 1)] - 1;
    }

    void set(int key, int value) {
        int number = key >>> BITS;
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        int[] page = pages[number];
        if (page == null) {
            page = spare == null ? new int[SIZE + 1] : spare;
            spare = null;
            pages[number] = page;
        }
        int at = key & (SIZE - 1);
        page[SIZE] += (value == Host.NONE ? 0 : 1) - (page[at] == 0 ? 0 : 1);
        page[at] = value + 1;
        if (page[SIZE] == 0) {
            spare = page;
            pages[number] = null;
        }
    }
}
