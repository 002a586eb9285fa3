package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.budget.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;

/** Finds where a path like {@code _*.label} could end. All searches together take time linear in the source. */
final class Descendants {

    private record Search(int node, Label label) {}

    private final Graph source;
    private final Map<Search, IndexedEdges> found = new HashMap<>();
    private long stepsLeft;

    Descendants(Graph source) {
        this.source = source;
        stepsLeft = Budget.STARRED_STEPS + (long) Budget.STARRED_PASSES * source.edgeCount();
    }

    /** For each node below this one that has the label, the edge that leads to it. The nearest come first. */
    IndexedEdges holding(int node, Label label) {
        return found.computeIfAbsent(new Search(node, label), this::search);
    }

    private IndexedEdges search(Search search) {
        int wanted = source.idOf(search.label());
        IntArrayList holders = new IntArrayList();
        if (wanted < 0) {
            return new IndexedEdges(source, holders);
        }
        IntArrayList entries = new IntArrayList();
        IntSet seen = IntOpenHashSet.of(search.node());
        for (int i = -1; i < entries.size() && stepsLeft > 0; i++) {
            int node = i < 0 ? search.node() : source.target(entries.getInt(i));
            boolean holds = false;
            for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++, stepsLeft--) {
                holds |= source.labelId(edge) == wanted;
                if (seen.add(source.target(edge))) {
                    entries.add(edge);
                }
            }
            if (holds && i >= 0) {
                holders.add(entries.getInt(i));
            }
        }
        return new IndexedEdges(source, holders);
    }
}
