package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Pairs records by the names that their strings begin with, as {@code nginx:1.25}, {@code actions/cache@v4} and {@code
 * PORT=80} do. Such a string is a key and a value in one.
 */
record Stems(Graph graph, Fields fields) {
    private static final long NONE = 0;
    private static final int SHORTEST = 2;

    /** A sign before a version or a value, or before a word that is a version. A URL's colon is none. */
    private static final Pattern END = Pattern.compile("[@=<>~^]|:(?!/)|[ /_-]v?\\d");

    /** Makes the pairs among {@code open} whose stems no other of the collection's {@code records} has. */
    void pair(OpenEdges open, OpenEdges records) {
        if (open.isSettled()) {
            return;
        }
        OpenEdges free = open.only(record -> of(record) != NONE);
        if (free.isSettled()) {
            return;
        }
        IntSet isFree = new IntOpenHashSet(free.all());
        for (OpenEdges alike : records.groupBy(this::of)) {
            if (alike.left().size() == 1
                    && alike.isEven()
                    && isFree.containsAll(alike.all())
                    && differInAString(alike.left().getInt(0), alike.right().getInt(0))) {
                alike.pairInOrder();
            }
        }
    }

    /** Equal strings have been weighed by {@link Likeness}. */
    private boolean differInAString(int left, int right) {
        return strings(fields.shared(left, right)) < strings(fields.valuesOf(left));
    }

    private long strings(long[] values) {
        return Arrays.stream(values)
                .filter(value -> fields.isString(Pairs.second(value)))
                .count();
    }

    /** A hash of the stems of all its strings. */
    private long of(int record) {
        long sum = NONE;
        for (long value : fields.valuesOf(record)) {
            if (graph.labelWithId(Pairs.second(value)) instanceof Label.Text text) {
                Matcher end = END.matcher(text.value());
                String stem = end.find(Math.min(SHORTEST, text.value().length()))
                        ? text.value().substring(0, end.start())
                        : text.value();
                sum += HashCommon.murmurHash3(stem.chars().asLongStream().reduce(Pairs.first(value) + 1, Stems::mix));
            }
        }
        return sum;
    }

    private static long mix(long hash, long character) {
        return HashCommon.mix(hash) + character;
    }
}
