package dev.uncal.formats.internal.tree.view;

import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.formats.internal.tree.unfold.UnfoldedShape;
import dev.uncal.lang.graph.Graph;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;

/** The arrays that writing a model view gives at one place, which tell how to read an array that is found there. */
final class ModelArrays {
    /** An array by its edges: those of the node itself, or the repeats of its first one. */
    private record Precedent(ArrayMeaning reading, int firstEdge, int node) {}

    private final GroupedGraph model;
    private final ArrayList<Precedent> arrays = new ArrayList<>();
    private final EnumSet<ArrayMeaning> readings = EnumSet.noneOf(ArrayMeaning.class);
    private final HashMap<IntList, ArrayMeaning> byContent = new HashMap<>();
    private final EnumMap<ArrayMeaning, IntSet> itemsByReading = new EnumMap<>(ArrayMeaning.class);
    private int asked;

    ModelArrays(GroupedGraph model) {
        this.model = model;
    }

    /** Notes a node that is written at this place, if it is written as an array. */
    void addNode(int node) {
        UnfoldedShape shape = model.shapeOf(node);
        if (shape.isArray()) {
            add(new Precedent(
                    shape == UnfoldedShape.VALUES ? ArrayMeaning.VALUES : ArrayMeaning.ELEMENTS,
                    model.graph().firstEdge(node),
                    node));
        }
    }

    void addRepeats(int firstEdge) {
        add(new Precedent(ArrayMeaning.REPEATS, firstEdge, GroupedGraph.NONE));
    }

    boolean isEmpty() {
        return arrays.isEmpty();
    }

    /** The reading of all these arrays, if there are some and they agree. */
    Option<ArrayMeaning> unanimous() {
        return readings.size() == 1 ? Option.some(arrays.get(0).reading()) : Option.none();
    }

    /**
     * How to read the file's next array at this place. Where the precedents differ, an equal one decides, else those that
     * have most of its items, else the one in the same position.
     */
    ArrayMeaning read(GroupedGraph file, int array) {
        if (readings.size() == 1) {
            return arrays.get(0).reading();
        }
        if (byContent.isEmpty()) {
            arrays.forEach(this::index);
        }
        IntList items = fingerprints(
                file, new Precedent(ArrayMeaning.ELEMENTS, file.graph().firstEdge(array), array));
        Precedent counterpart = arrays.get(Math.min(asked++, arrays.size() - 1));
        ArrayMeaning best = counterpart.reading();
        ArrayMeaning ofEqual = byContent.get(items);
        if (ofEqual != null) {
            return fingerprints(model, counterpart).equals(items) ? best : ofEqual;
        }
        for (ArrayMeaning reading : readings) {
            best = known(reading, items) > known(best, items) ? reading : best;
        }
        return best;
    }

    private void add(Precedent array) {
        arrays.add(array);
        readings.add(array.reading());
    }

    private void index(Precedent array) {
        IntList items = fingerprints(model, array);
        byContent.putIfAbsent(items, array.reading());
        itemsByReading
                .computeIfAbsent(array.reading(), reading -> new IntOpenHashSet())
                .addAll(items);
    }

    private long known(ArrayMeaning reading, IntList items) {
        return items.intStream()
                .filter(itemsByReading.getOrDefault(reading, IntSet.of())::contains)
                .count();
    }

    private static IntList fingerprints(GroupedGraph grouped, Precedent array) {
        Graph graph = grouped.graph();
        boolean repeats = array.reading() == ArrayMeaning.REPEATS;
        int end = repeats ? GroupedGraph.NONE : graph.endEdge(array.node());
        IntList items = new IntArrayList();
        for (int edge = array.firstEdge(); edge != end; edge = repeats ? grouped.nextRepeat(edge) : edge + 1) {
            items.add(
                    array.reading() == ArrayMeaning.VALUES
                            ? graph.label(edge).hashCode()
                            : fingerprint(grouped, graph.target(edge)));
        }
        return items;
    }

    /** A hash of a scalar, or of an object's scalar members: the parts that are the same in a view and in its file. */
    private static int fingerprint(GroupedGraph grouped, int node) {
        Graph graph = grouped.graph();
        if (grouped.isScalar(node)) {
            return graph.label(graph.firstEdge(node)).hashCode();
        }
        int hash = 0;
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            boolean isSingle = !grouped.isElement(edge)
                    && !grouped.isRepeat(edge)
                    && grouped.nextRepeat(edge) == GroupedGraph.NONE;
            if (isSingle && grouped.isScalar(graph.target(edge))) {
                hash += HashCommon.mix(31 * grouped.key(edge).hashCode() + fingerprint(grouped, graph.target(edge)));
            }
        }
        return hash;
    }
}
