package dev.uncal.api.internal.direct;

import dev.uncal.api.internal.direct.WantedValue.Item;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.pairing.Subsequences;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Tells which edge of a source node each wanted item is. It goes by origins, keys and equality, and never by likeness. */
final class ItemPairs {
    static final int NEW = -1;

    /** What tells the elements of an array apart, besides equality. */
    enum Basis {
        /** The wanted value was computed from this source. */
        ORIGINS,
        /** The source has been given this value once, so its arrays are in order. */
        PLACES,
        NOTHING
    }

    final IntList edges;

    private final Source source;
    private final Graph graph;
    private final WantedValue wanted;
    private final List<Item> items;
    private final int[] partners;
    private final IntSet free;

    ItemPairs(Source source, int node, WantedValue wanted, Basis basis) {
        this.source = source;
        this.graph = source.graph();
        this.wanted = wanted;
        this.items = wanted.items();
        edges = edgesOf(graph, node);
        free = new IntOpenHashSet(edges);
        partners = new int[items.size()];
        Arrays.fill(partners, NEW);
        if (basis == Basis.ORIGINS) {
            pairByOrigin();
        }
        pairByLabel(basis == Basis.PLACES);
    }

    /** A node's edges, also those behind ε edges. */
    static IntList edgesOf(Graph graph, int node) {
        IntList edges = new IntArrayList();
        collect(graph, node, IntOpenHashSet.of(node), edges);
        return edges;
    }

    private static void collect(Graph graph, int node, IntSet seen, IntList edges) {
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            if (graph.label(edge) != Label.EPSILON) {
                edges.add(edge);
            } else if (seen.add(graph.target(edge))) {
                collect(graph, graph.target(edge), seen, edges);
            }
        }
    }

    /** The edge of the item at this position, or {@link #NEW}. */
    int partnerOf(int position) {
        return partners[position];
    }

    boolean isUnpaired(int edge) {
        return free.contains(edge);
    }

    private void pairByOrigin() {
        pairEach(item -> wanted.whole.originsOf(item.edge()));
        if (free.isEmpty()) {
            return;
        }
        Int2IntMap byTarget = new Int2IntOpenHashMap();
        byTarget.defaultReturnValue(NEW);
        edges.intStream().filter(free::contains).forEach(edge -> byTarget.putIfAbsent(graph.target(edge), edge));
        // A key that stays is that key, whatever value it gets.
        Set<Label> keys = new HashSet<>();
        items.forEach(item -> keys.add(item.label()));
        pairEach(item -> {
            int edge = byTarget.get(item.value().origin());
            boolean fits = edge != NEW && (graph.label(edge).equals(item.label()) || !keys.contains(graph.label(edge)));
            return fits ? IntList.of(edge) : IntList.of();
        });
        pairEach(item -> item.label() == Label.ELEMENT ? wanted.whole.witnessesOf(item.edge()) : IntList.of());
    }

    private void pairEach(Function<Item, Iterable<Integer>> candidates) {
        for (int i = 0; i < partners.length && !free.isEmpty(); i++) {
            if (partners[i] == NEW) {
                for (int edge : candidates.apply(items.get(i))) {
                    if (partners[i] == NEW
                            && free.contains(edge)
                            && isOneKind(graph.label(edge), items.get(i).label())) {
                        pair(i, edge);
                    }
                }
            }
        }
    }

    private static boolean isOneKind(Label old, Label label) {
        return Labels.isValue(old) == Labels.isValue(label) && (old == Label.ELEMENT) == (label == Label.ELEMENT);
    }

    private void pair(int position, int edge) {
        partners[position] = edge;
        free.remove(edge);
    }

    private void pairByLabel(boolean goesByPlace) {
        if (free.isEmpty()) {
            return;
        }
        Map<Label, IntList> oldByLabel = new HashMap<>();
        for (int edge : edges) {
            if (free.contains(edge)) {
                oldByLabel
                        .computeIfAbsent(graph.label(edge), label -> new IntArrayList())
                        .add(edge);
            }
        }
        Map<Label, IntList> newByLabel = new HashMap<>();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] == NEW) {
                newByLabel
                        .computeIfAbsent(items.get(i).label(), label -> new IntArrayList())
                        .add(i);
            }
        }
        newByLabel.forEach((label, positions) -> {
            IntList old = oldByLabel.getOrDefault(label, IntList.of());
            boolean isKey = label != Label.ELEMENT && old.size() == 1;
            if (old.size() == positions.size() && (isKey || goesByPlace)) {
                IntStream.range(0, old.size()).forEach(i -> pair(positions.getInt(i), old.getInt(i)));
            } else if (!old.isEmpty()) {
                pairEqual(positions, old);
            }
        });
    }

    private void pairEqual(IntList positions, IntList old) {
        WantedGraph present = WantedGraph.of(graph, source);
        IntFunction<WantedValue> valueOf = edge -> present.at(IntList.of(graph.target(edge)));
        Int2ObjectMap<IntList> alike = new Int2ObjectOpenHashMap<>();
        for (int edge : old) {
            alike.computeIfAbsent(valueOf.apply(edge).fingerprint(), hash -> new IntArrayList())
                    .add(edge);
        }
        for (int position : positions) {
            WantedValue value = items.get(position).value();
            alike.getOrDefault(value.fingerprint(), IntList.of())
                    .intStream()
                    .filter(edge -> free.contains(edge) && valueOf.apply(edge).isSameAs(value))
                    .findFirst()
                    .ifPresent(edge -> pair(position, edge));
        }
    }

    /** The items that keep their places: as many as can, among those of each label. The order of keys is no change. */
    BitSet staying() {
        Map<Label, IntList> byLabel = new HashMap<>();
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] != NEW) {
                byLabel.computeIfAbsent(items.get(i).label(), label -> new IntArrayList())
                        .add(i);
            }
        }
        BitSet staying = new BitSet();
        for (IntList positions : byLabel.values()) {
            Subsequences.increasing(positions.intStream().map(i -> partners[i]).toArray()).stream()
                    .forEach(kept -> staying.set(positions.getInt(kept)));
        }
        return staying;
    }
}
