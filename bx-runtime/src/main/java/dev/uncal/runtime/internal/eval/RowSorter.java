package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelOrder;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates one {@code sort}. Each key is read once, and the rows are merge-sorted, which is stable. */
final class RowSorter {
    private final GraphRows graph;
    private final Store store;
    private final RunLabels labels;
    private final Occurrences occurrences;
    private final EdgeFunction.Direction[] directions;
    private final int keyId;
    private final int valueId;

    /** The keys of all rows, one row after another. Null is an absent key. */
    private final ArrayList<@Nullable Label> keys = new ArrayList<>();

    /** The edges of all rows' values, the value that each belongs to, and where each row's start. */
    private final IntList edges = new IntArrayList();

    private final IntList values = new IntArrayList();
    private final IntList starts = IntArrayList.of(0);

    RowSorter(GraphRows graph, Store store, RunLabels labels, Occurrences occurrences, EdgeFunction.Sort sort) {
        this.graph = graph;
        this.store = store;
        this.labels = labels;
        this.occurrences = occurrences;
        directions = sort.directions().toJavaArray(EdgeFunction.Direction[]::new);
        keyId = labels.intern(EdgeFunction.Sort.KEY);
        valueId = labels.intern(EdgeFunction.Sort.VALUE);
    }

    /** Emits the edges of the values of a node's rows, in order. */
    void emit(int rows) {
        IntList rowEdges = occurrences.of(rows);
        for (int edge : rowEdges) {
            labels.requireDecided(graph.labelId(edge));
            read(graph.target(edge));
        }
        int[] order = IntStream.range(0, starts.size() - 1).toArray();
        IntArrays.mergeSort(order, this::compare);
        for (int row : order) {
            for (int at = starts.getInt(row); at < starts.getInt(row + 1); at++) {
                store.passOn(rows, rowEdges.getInt(row), values.getInt(at), edges.getInt(at));
            }
        }
    }

    /** Whether one of the rows gave several edges. */
    boolean hasWideRows() {
        return IntStream.range(1, starts.size()).anyMatch(row -> starts.getInt(row) - starts.getInt(row - 1) > 1);
    }

    private void read(int row) {
        int end = keys.size() + directions.length;
        for (int field : occurrences.of(row)) {
            int label = labels.require(graph.labelId(field));
            if (label == valueId) {
                occurrences.any(graph.target(field), edge -> !(edges.add(edge) && values.add(graph.target(field))));
            } else if (label == keyId && keys.size() < end) {
                if (!occurrences.any(graph.target(field), edge -> keys.add(labels.get(graph.labelId(edge))))) {
                    keys.add(null);
                }
            }
        }
        while (keys.size() < end) {
            keys.add(null);
        }
        starts.add(edges.size());
    }

    private int compare(int left, int right) {
        for (int key = 0; key < directions.length; key++) {
            Label a = keys.get(left * directions.length + key);
            Label b = keys.get(right * directions.length + key);
            int order = a == null || b == null
                    ? Boolean.compare(a == null, b == null)
                    : directions[key] == EdgeFunction.Direction.ASCENDING
                            ? LabelOrder.compare(a, b)
                            : LabelOrder.compare(b, a);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
