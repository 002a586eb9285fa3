package dev.uncal.lang.internal.collect;

import java.util.Arrays;

/** An array that grows by pages. One that grew by copying would leave twice its size behind as garbage. */
public final class PagedInts {
    private static final int PAGE_BITS = 10;
    private static final int PAGE_SIZE = 1 << PAGE_BITS;
    private static final int PAGE_MASK = PAGE_SIZE - 1;

    private int[][] pages = new int[1][];
    private int pageCount;

    /** Makes room for the indexes below this length. */
    public void ensure(int length) {
        while ((length - 1) >> PAGE_BITS >= pageCount) {
            if (pageCount == pages.length) {
                pages = Arrays.copyOf(pages, 2 * pageCount);
            }
            pages[pageCount++] = new int[PAGE_SIZE];
        }
    }

    public int get(int index) {
        return pages[index >>> PAGE_BITS][index & PAGE_MASK];
    }

    public void set(int index, int value) {
        pages[index >>> PAGE_BITS][index & PAGE_MASK] = value;
    }

    /** A copy of the first so many. */
    public int[] toArray(int length) {
        int[] all = new int[length];
        for (int page = 0; page <= (length - 1) >> PAGE_BITS; page++) {
            int done = page << PAGE_BITS;
            System.arraycopy(pages[page], 0, all, done, Math.min(PAGE_SIZE, length - done));
        }
        return all;
    }
}
