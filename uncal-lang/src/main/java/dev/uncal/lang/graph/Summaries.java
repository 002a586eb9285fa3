package dev.uncal.lang.graph;

import dev.uncal.lang.internal.collect.IntTable;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;

/**
 * Sequences of edges that share their parts. A summary's items are edges, and references ({@code ~summary}) to earlier
 * summaries; it stands for the edges that a depth-first walk meets, each at its first occurrence.
 *
 * <p>A summary of one item or none is copied in place of a reference, so a walk never crosses empty regions or runs of
 * forwarders. A walk that still finds little for its length spells out one summary on its way, chosen at random, where
 * later walks stop. As with quicksort's pivots, that cuts a chain into pieces in O(n log n) expected time.
 */
final class Summaries {
    private static final int STEPS_PER_EDGE = 4;

    private final IntArrayList items = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final ArrayList<SortedSet<Marker>> outputs = new ArrayList<>();

    private final IntArrayList pending = new IntArrayList();

    /** For each step of the last walk, the summary whose item it read. */
    private final IntArrayList steps = new IntArrayList();

    private final SplittableRandom pivots = new SplittableRandom(0);

    // Items carry the number of the last pass that met them, which spares clearing a set for each pass.
    private final IntTable edgePasses = new IntTable();
    private final IntTable summaryPasses = new IntTable();
    private int pass;

    int add(IntArrayList parts, SortedSet<Marker> markers) {
        pass++;
        starts.add(items.size());
        for (int index = 0; index < parts.size(); index++) {
            int part = parts.getInt(index);
            if (part >= 0 || length(~part) > 1) {
                appendIfNew(part);
            } else if (length(~part) == 1) {
                appendIfNew(items.getInt(starts.getInt(~part)));
            }
        }
        ends.add(items.size());
        outputs.add(markers);
        return outputs.size() - 1;
    }

    SortedSet<Marker> outputs(int summary) {
        return outputs.get(summary);
    }

    void forEachEdge(int summary, IntConsumer action) {
        long found = walk(summary, action);
        if (steps.size() > STEPS_PER_EDGE * found) {
            spellOut(steps.getInt(pivots.nextInt(steps.size())));
        }
    }

    private void spellOut(int summary) {
        int start = items.size();
        walk(summary, items::add);
        starts.set(summary, start);
        ends.set(summary, items.size());
    }

    /** Gives the number of edges found. */
    private int walk(int summary, IntConsumer action) {
        pass++;
        steps.clear();
        pending.push(~summary);
        int found = 0;
        while (!pending.isEmpty()) {
            int item = pending.popInt();
            if (!isNew(item)) {
                continue;
            }
            if (item >= 0) {
                action.accept(item);
                found++;
            } else {
                for (int index = ends.getInt(~item) - 1; index >= starts.getInt(~item); index--) {
                    pending.push(items.getInt(index));
                    steps.add(~item);
                }
            }
        }
        return found;
    }

    private void appendIfNew(int item) {
        if (isNew(item)) {
            items.add(item);
        }
    }

    private boolean isNew(int item) {
        return (item >= 0 ? edgePasses.put(item, pass) : summaryPasses.put(~item, pass)) != pass;
    }

    private int length(int summary) {
        return ends.getInt(summary) - starts.getInt(summary);
    }
}
