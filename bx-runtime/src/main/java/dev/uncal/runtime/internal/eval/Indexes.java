package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.graph.Pairs;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Lookup;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Runs {@link Lookup}s. A wide node is indexed for a state when that state comes to it for the second time. */
final class Indexes {
    /** Fewer edges are scanned faster than they are looked up. */
    static final int WIDE = 16;

    /** The key of an edge that must always be tried: an ε edge, or one with a fault on the way. */
    private static final int ALWAYS = Graph.EPSILON_ID;

    private final Evaluator graph;
    private final RunLabels labels;
    private final Conditions conditions;
    private final LongOpenHashSet scanned = new LongOpenHashSet();
    private final Long2ObjectOpenHashMap<EdgeIndex> built = new Long2ObjectOpenHashMap<>();

    Indexes(Evaluator graph, RunLabels labels, Conditions conditions) {
        this.graph = graph;
        this.labels = labels;
        this.conditions = conditions;
    }

    /** The node's edges that the state may make something of, in order; null if all are to be tried. */
    @Nullable
    IntList candidates(State state, int frame, int node, int degree) {
        if (degree <= WIDE || state.recursion().isTopLevel() || state.lookup().isEmpty()) {
            return null;
        }
        Lookup lookup = state.lookup().get();
        long use = Pairs.of(state.id(), node);
        EdgeIndex index = built.get(use);
        if (index == null) {
            if (scanned.add(use)) {
                return null;
            }
            index = build(lookup, node);
            built.put(use, index);
        }
        IntList keys = keys(lookup.keys(), frame);
        if (keys.contains(ALWAYS)) {
            return null;
        }
        IntArrayList found = new IntArrayList(2);
        index.find(ALWAYS, found);
        for (int i = 0; i < keys.size(); i++) {
            index.find(keys.getInt(i), found);
        }
        return found.size() > 1 ? inOrder(found) : found;
    }

    private static IntList inOrder(IntArrayList edges) {
        int[] all = edges.elements();
        Arrays.sort(all, 0, edges.size());
        int kept = 1;
        for (int i = 1; i < edges.size(); i++) {
            if (all[i] != all[kept - 1]) {
                all[kept++] = all[i];
            }
        }
        edges.size(kept);
        return edges;
    }

    private EdgeIndex build(Lookup lookup, int node) {
        IntList keys = new IntArrayList();
        IntList edges = new IntArrayList();
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            addKeys(edge, lookup.path(), keys);
            while (edges.size() < keys.size()) {
                edges.add(edge);
            }
        }
        return new EdgeIndex(keys, edges);
    }

    private IntList keys(Lookup.Keys wanted, int frame) {
        IntList keys = new IntArrayList(1);
        if (wanted instanceof Lookup.Below below) {
            addKeysBelow(graph.node(below.start(), frame), below.path(), keys);
        } else {
            for (LabelCode label : ((Lookup.Values) wanted).labels()) {
                keys.add(keyOf(conditions.labelId(label, frame)));
            }
        }
        return keys;
    }

    private void addKeys(int edge, List<Option<LabelCode.Constant>> path, IntList keys) {
        int label = graph.labelId(edge);
        Option<LabelCode.Constant> required = path.head();
        if (label == Graph.EPSILON_ID || labels.isFault(label)) {
            keys.add(ALWAYS);
        } else if (required.isEmpty() || label == conditions.labelId(required.get(), Frames.ROOT)) {
            if (path.tail().isEmpty()) {
                keys.add(keyOf(label));
            } else {
                addKeysBelow(graph.target(edge), path.tail(), keys);
            }
        }
    }

    private void addKeysBelow(int node, List<Option<LabelCode.Constant>> path, IntList keys) {
        int first = graph.firstEdge(node);
        if (graph.store().hasShortcut(node)) {
            Closure.of(graph, node).edges().forEach(edge -> addKeys(edge, path, keys));
            return;
        }
        for (int edge = first, end = graph.endEdge(node); edge < end; edge++) {
            addKeys(edge, path, keys);
        }
    }

    /** Equal labels have one key, and {@code 1.0} equals {@code 1}. */
    private int keyOf(int label) {
        if (labels.isFault(label)) {
            return ALWAYS;
        }
        return labels.get(label) instanceof Label.Real real && real.value() % 1 == 0
                ? labels.intern(new Label.Int(new BigDecimal(real.value()).toBigInteger()))
                : label;
    }
}
