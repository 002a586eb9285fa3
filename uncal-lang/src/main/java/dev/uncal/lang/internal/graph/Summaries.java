package dev.uncal.lang.internal.graph;

import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.function.IntConsumer;

/**
 * Sequences of edges that share their parts. A summary's items are edges, and references ({@code ~summary}) to earlier
 * summaries; it stands for the edges that a depth-first walk meets, each at its first occurrence.
 *
 * <p>Short summaries are copied in place of a reference, so a walk never crosses empty regions or runs of forwarders.
 */
final class Summaries {
    private static final int SHORT = 8;

    private final IntArrayList items = new IntArrayList();
    private final IntArrayList starts = IntArrayList.of(0);
    private final ArrayList<SortedSet<Marker>> outputs = new ArrayList<>();
    private final IntArrayList pending = new IntArrayList();

    // Items carry the number of the last pass that met them, which spares clearing a set for each pass.
    private final IntTable edgePasses = new IntTable();
    private final IntTable summaryPasses = new IntTable();
    private int pass;

    int add(IntArrayList parts, SortedSet<Marker> markers) {
        int start = items.size();
        append(parts, SHORT);
        if (items.size() - start > SHORT) {
            // Too long to be copied in its turn, so it keeps its references, except to forwarders.
            items.size(start);
            append(parts, 1);
        }
        starts.add(items.size());
        outputs.add(markers);
        return outputs.size() - 1;
    }

    SortedSet<Marker> outputs(int summary) {
        return outputs.get(summary);
    }

    void forEachEdge(int summary, IntConsumer action) {
        pass++;
        pending.push(~summary);
        while (!pending.isEmpty()) {
            int item = pending.popInt();
            if (!isNew(item)) {
                continue;
            }
            if (item >= 0) {
                action.accept(item);
            } else {
                for (int index = end(~item) - 1; index >= start(~item); index--) {
                    pending.push(items.getInt(index));
                }
            }
        }
    }

    /** Appends the parts without repeats, copying the summaries of at most {@code longestCopied} items. */
    private void append(IntArrayList parts, int longestCopied) {
        pass++;
        for (int index = 0; index < parts.size(); index++) {
            int part = parts.getInt(index);
            if (part < 0 && end(~part) - start(~part) <= longestCopied) {
                for (int copied = start(~part); copied < end(~part); copied++) {
                    appendIfNew(items.getInt(copied));
                }
            } else {
                appendIfNew(part);
            }
        }
    }

    private void appendIfNew(int item) {
        if (isNew(item)) {
            items.add(item);
        }
    }

    private boolean isNew(int item) {
        return (item >= 0 ? edgePasses.put(item, pass) : summaryPasses.put(~item, pass)) != pass;
    }

    private int start(int summary) {
        return starts.getInt(summary);
    }

    private int end(int summary) {
        return starts.getInt(summary + 1);
    }
}
