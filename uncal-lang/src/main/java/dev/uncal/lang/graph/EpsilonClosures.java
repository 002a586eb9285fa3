package dev.uncal.lang.graph;

import dev.uncal.lang.internal.collect.IntTable;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;

/**
 * What nodes reach through ε, with each strongly connected component of the ε edges condensed to one of the {@link
 * Summaries}. Components are found on demand, in linear time overall, by the path-based search of Gabow, "Path-based
 * depth-first search for strong and biconnected components" (2000).
 */
final class EpsilonClosures {
    private final GraphRows rows;
    private final Summaries summaries = new Summaries();

    /** A node's place in {@link #open}, from 1; once its component is closed, the complement of its summary. */
    private final IntTable states = new IntTable();

    private final IntArrayList open = new IntArrayList();
    private final IntArrayList componentStarts = new IntArrayList();

    /** The search's path, as pairs of a node and its next edge. */
    private final IntArrayList path = new IntArrayList();

    private final IntArrayList items = new IntArrayList();

    EpsilonClosures(GraphRows rows) {
        this.rows = rows;
    }

    SortedSet<Marker> outputs(int node) {
        return summaries.outputs(summaryOf(node));
    }

    void forEachEdge(int node, IntConsumer action) {
        summaries.forEachEdge(summaryOf(node), action);
    }

    private int summaryOf(int node) {
        if (states.get(node) == IntTable.ABSENT) {
            enter(node);
            while (!path.isEmpty()) {
                advance();
            }
        }
        return ~states.get(node);
    }

    private void enter(int node) {
        open.push(node);
        states.put(node, open.size());
        componentStarts.push(open.size());
        path.push(node);
        path.push(rows.firstEdge(node));
    }

    private void advance() {
        int edge = path.popInt();
        int node = path.topInt();
        if (edge == rows.endEdge(node)) {
            path.popInt();
            if (componentStarts.topInt() == states.get(node)) {
                close(componentStarts.popInt() - 1);
            }
            return;
        }
        path.push(edge + 1);
        if (rows.labelId(edge) == Graph.EPSILON_ID) {
            int state = states.get(rows.target(edge));
            if (state == IntTable.ABSENT) {
                enter(rows.target(edge));
            }
            while (state > 0 && componentStarts.topInt() > state) {
                componentStarts.popInt();
            }
        }
    }

    /** Summarises the component that is the open nodes from {@code start} on. */
    private void close(int start) {
        items.clear();
        SortedSet<Marker> outputs = TreeSet.empty();
        for (int member = start; member < open.size(); member++) {
            int node = open.getInt(member);
            outputs = union(outputs, rows.outputs(node));
            int first = rows.firstEdge(node);
            int end = rows.endEdge(node);
            for (int edge = first; edge < end; edge++) {
                if (rows.labelId(edge) != Graph.EPSILON_ID) {
                    items.add(edge);
                } else if (states.get(rows.target(edge)) < 0) {
                    int reference = states.get(rows.target(edge));
                    items.add(reference);
                    outputs = union(outputs, summaries.outputs(~reference));
                }
            }
        }
        int summary = summaries.add(items, outputs);
        while (open.size() > start) {
            states.put(open.popInt(), ~summary);
        }
    }

    private static SortedSet<Marker> union(SortedSet<Marker> some, SortedSet<Marker> more) {
        return some.isEmpty() ? more : more.isEmpty() ? some : some.addAll(more);
    }
}
