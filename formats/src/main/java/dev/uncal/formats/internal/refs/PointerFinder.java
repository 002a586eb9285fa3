package dev.uncal.formats.internal.refs;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.function.IntSupplier;

/** Finds the pointer to a node of one file, as edits leave that file. It searches upward, so it sees little of the graph. */
final class PointerFinder {
    private record Trail(int node, List<String> steps) {}

    private final Graph graph;
    private final Lazy<EdgesIn> edgesIn;
    private final Delta edits;
    private final Int2IntMap keptIndexes = new Int2IntOpenHashMap();
    private final IdentityHashMap<Edit.Insert, Integer> newIndexes = new IdentityHashMap<>();
    private final IntSet counted = new IntOpenHashSet();

    PointerFinder(Part part, Delta edits) {
        this.graph = part.graph();
        this.edgesIn = part.edgesIn();
        this.edits = edits;
    }

    /** The steps of a shortest path from the root, unless the edits cut the node off or it lies below a value. */
    Option<Vector<String>> stepsTo(int node) {
        int root = graph.root().get();
        IntSet seen = IntOpenHashSet.of(node);
        ArrayDeque<Trail> trails = new ArrayDeque<>();
        trails.add(new Trail(node, List.empty()));
        while (!trails.isEmpty()) {
            Trail trail = trails.remove();
            if (trail.node() == root) {
                return Option.some(trail.steps().toVector());
            }
            for (int edge : edgesIn.get().of(trail.node())) {
                int source = graph.source(edge);
                if (!edits.isDeleted(edge) && isStep(edits.label(edge)) && seen.add(source)) {
                    String step = step(
                            edits.label(edge),
                            source,
                            () -> keptIndexes.getOrDefault(edge, edge - graph.firstEdge(source)));
                    trails.add(new Trail(source, trail.steps().prepend(step)));
                }
            }
            for (Edit.Insert insert : edits.insertedInto(trail.node())) {
                if (isStep(insert.label()) && seen.add(insert.source())) {
                    String step = step(insert.label(), insert.source(), () -> newIndexes.getOrDefault(insert, 0));
                    trails.add(new Trail(insert.source(), trail.steps().prepend(step)));
                }
            }
        }
        return Option.none();
    }

    private static boolean isStep(Label label) {
        return label instanceof Label.Symbol || label == Label.ELEMENT;
    }

    private String step(Label label, int source, IntSupplier index) {
        if (label instanceof Label.Symbol key) {
            return key.name();
        } else if (edits.touched().contains(source) && counted.add(source)) {
            count(source);
        }
        return Integer.toString(index.getAsInt());
    }

    /** Numbers the elements of an edited array. */
    private void count(int array) {
        Map<Integer, List<Edit.Insert>> byPlace =
                List.ofAll(edits.insertedFrom(array)).groupBy(Edit.Insert::after);
        int index = number(byPlace, Edit.Insert.FIRST, 0);
        if (edits.isOld(array)) {
            for (int edge = graph.firstEdge(array); edge < graph.endEdge(array); edge++) {
                keptIndexes.put(edge, index);
                index = number(byPlace, edge, edits.isDeleted(edge) ? index : index + 1);
            }
        }
        number(byPlace, Edit.Insert.LAST, index);
    }

    private int number(Map<Integer, List<Edit.Insert>> byPlace, int place, int firstIndex) {
        int index = firstIndex;
        for (Edit.Insert insert : byPlace.getOrElse(place, List.empty())) {
            newIndexes.put(insert, index++);
        }
        return index;
    }
}
