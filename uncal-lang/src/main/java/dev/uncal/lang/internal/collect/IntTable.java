package dev.uncal.lang.internal.collect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Maps numbers from 0 up to ints, in pages that are made when first written. So a large search runs at nearly an array's
 * speed, while a small one in a large graph does not pay for the graph's size.
 */
public final class IntTable {
    public static final int ABSENT = 0;

    private static final int PAGE_BITS = 8;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private int[] @Nullable [] pages = new int[1][];

    public int get(int key) {
        int[] page = key >>> PAGE_BITS < pages.length ? pages[key >>> PAGE_BITS] : null;
        return page == null ? ABSENT : page[key & PAGE_MASK];
    }

    /** Gives the value that was there before. */
    public int put(int key, int value) {
        int number = key >>> PAGE_BITS;
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * number);
        }
        int[] page = pages[number];
        if (page == null) {
            page = new int[1 << PAGE_BITS];
            pages[number] = page;
        }
        int before = page[key & PAGE_MASK];
        page[key & PAGE_MASK] = value;
        return before;
    }
}
