package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.GraphBuilder;

/** Remembers the numbers of labels by their spelling, so that the keys which a file repeats are decoded once. */
final class RecentLabels {
    private static final int SIZE = 1 << 10;

    private final SourceText source;
    private final GraphBuilder builder;
    private final int[] starts = new int[SIZE];
    private final int[] lengths = new int[SIZE];
    private final int[] ids = new int[SIZE];

    RecentLabels(SourceText source, GraphBuilder builder) {
        this.source = source;
        this.builder = builder;
    }

    /** The number of the label whose ID stands between two offsets. */
    int intern(int start, int end) {
        String text = source.text();
        int hash = 0;
        for (int at = start; at < end; at++) {
            hash = 31 * hash + text.charAt(at);
        }
        int slot = hash & (SIZE - 1);
        if (lengths[slot] != end - start || !text.regionMatches(start, text, starts[slot], end - start)) {
            ids[slot] = builder.intern(DotLabels.read(DotText.attributeAt(source, "label", start)));
            lengths[slot] = end - start;
        }
        starts[slot] = start;
        return ids[slot];
    }
}
