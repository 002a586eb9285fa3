package dev.uncal.matching.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps numbers to objects, as {@link IntPages} does to numbers. Unlike a hash table, it keeps neighbours close in memory. */
final class ObjectPages<V> {
    private static final int BITS = 8;
    private static final int SIZE = 1 << BITS;

    private static final class Page<V> {
        final List<@Nullable V> values = new ArrayList<>(Collections.nCopies(SIZE, null));
        int count;
    }

    private final List<@Nullable Page<V>> pages = new ArrayList<>();

    @Nullable
    V get(int key) {
        Page<V> page = key >>> BITS < pages.size() ? pages.get(key >>> BITS) : null;
        return page == null ? null : page.values.get(key & (SIZE - 1));
    }

    /** Gives the value before. Null removes one. */
    @Nullable
    V put(int key, @Nullable V value) {
        if (value == null && get(key) == null) {
            return null;
        }
        while (pages.size() <= key >>> BITS) {
            pages.add(null);
        }
        Page<V> page = pages.get(key >>> BITS);
        page = page == null ? new Page<>() : page;
        V before = page.values.set(key & (SIZE - 1), value);
        page.count += (value == null ? 0 : 1) - (before == null ? 0 : 1);
        pages.set(key >>> BITS, page.count == 0 ? null : page);
        return before;
    }
}
