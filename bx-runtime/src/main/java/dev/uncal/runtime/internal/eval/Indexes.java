package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Lookup;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link Lookup}s. A wide node is indexed when it is searched along one path for the second time. States with the same
 * path share the index, so the copies that rewriting makes of a loop cost no more than the loop did.
 */
final class Indexes {
    /** Fewer edges are scanned faster than they are looked up. */
    static final int WIDE = 16;

    /** The key of an edge that must always be tried: an ε edge, or one with a fault on the way. */
    private static final int ALWAYS = Graph.EPSILON_ID;

    private record Filing(List<Option<Label>> path, Lookup.Compared compared) {}

    private final Evaluator graph;
    private final RunLabels labels;
    private final Conditions conditions;
    private final ValueKeys values;
    private final Map<Filing, Integer> filings = new HashMap<>();
    private final Int2IntOpenHashMap filingOfState = new Int2IntOpenHashMap();
    private final LongOpenHashSet scanned = new LongOpenHashSet();
    private final Long2ObjectOpenHashMap<EdgeIndex> built = new Long2ObjectOpenHashMap<>();

    Indexes(Evaluator graph, RunLabels labels, Conditions conditions, ValueKeys values) {
        this.graph = graph;
        this.labels = labels;
        this.conditions = conditions;
        this.values = values;
    }

    /** The node's edges that the state may make something of, in order; null if all are to be tried. */
    @Nullable
    IntList candidates(State state, int frame, int node, int degree) {
        if (degree <= WIDE || state.recursion().isTopLevel() || state.lookup().isEmpty()) {
            return null;
        }
        Lookup lookup = state.lookup().get();
        long use = Pairs.of(filingOf(state, lookup), node);
        EdgeIndex index = built.get(use);
        if (index == null) {
            if (scanned.add(use)) {
                return null;
            }
            index = build(lookup, node);
            built.put(use, index);
        }
        IntList keys = new IntArrayList(1);
        addKeys(lookup.keys(), lookup.compared(), frame, keys);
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

    private int filingOf(State state, Lookup lookup) {
        int filing = filingOfState.getOrDefault(state.id(), -1);
        if (filing < 0) {
            List<Option<Label>> path = lookup.path().map(step -> step.map(LabelCode.Constant::value));
            filing = filings.computeIfAbsent(new Filing(path, lookup.compared()), unused -> filings.size());
            filingOfState.put(state.id(), filing);
        }
        return filing;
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
        KeySearch search = new KeySearch(lookup.compared(), this::keyOf, values::addFiled, keys);
        for (int edge = graph.firstEdge(node), end = graph.endEdge(node); edge < end; edge++) {
            search.along(edge, lookup.path());
            while (edges.size() < keys.size()) {
                edges.add(edge);
            }
        }
        return new EdgeIndex(keys, edges);
    }

    private void addKeys(Lookup.Keys wanted, Lookup.Compared compared, int frame, IntList keys) {
        if (wanted instanceof Lookup.Below below) {
            new KeySearch(compared, this::keyOf, values::addWanted, keys)
                    .below(graph.node(below.start(), frame), below.path());
        } else if (wanted instanceof Lookup.AsKeys texts) {
            new KeySearch(compared, this::symbolOf, values::addWanted, keys)
                    .below(
                            graph.node(texts.labels().start(), frame),
                            texts.labels().path());
        } else if (wanted instanceof Lookup.Both both) {
            addKeys(both.first(), compared, frame, keys);
            addKeys(both.second(), compared, frame, keys);
        } else {
            for (LabelCode label : ((Lookup.Values) wanted).labels()) {
                keys.add(keyOf(conditions.labelId(label, frame)));
            }
        }
    }

    private int symbolOf(int label) {
        return labels.intern(Conversion.SYMBOL.of(labels.get(label)));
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

    /** One side of {@link ValueKeys}. */
    private interface GraphKeys {
        void add(int node, IntList keys);
    }

    /** Gathers the keys at the ends of a path. */
    private final class KeySearch {
        private final Lookup.Compared compared;
        private final IntUnaryOperator labelKey;
        private final GraphKeys graphKeys;
        private final IntList keys;

        KeySearch(Lookup.Compared compared, IntUnaryOperator labelKey, GraphKeys graphKeys, IntList keys) {
            this.labelKey = labelKey;
            this.compared = compared;
            this.graphKeys = graphKeys;
            this.keys = keys;
        }

        void along(int edge, List<Option<LabelCode.Constant>> path) {
            int label = graph.labelId(edge);
            Option<LabelCode.Constant> required = path.head();
            if (label == Graph.EPSILON_ID || labels.isFault(label)) {
                keys.add(ALWAYS);
            } else if (required.isEmpty() || label == conditions.labelId(required.get(), Frames.ROOT)) {
                if (path.tail().isEmpty() && compared == Lookup.Compared.LABEL) {
                    keys.add(labelKey.applyAsInt(label));
                } else {
                    below(graph.target(edge), path.tail());
                }
            }
        }

        void below(int node, List<Option<LabelCode.Constant>> path) {
            if (path.isEmpty()) {
                addGraph(node);
                return;
            }
            int first = graph.firstEdge(node);
            if (graph.store().hasShortcut(node)) {
                Closure.of(graph, node).edges().forEach(edge -> along(edge, path));
                return;
            }
            for (int edge = first, end = graph.endEdge(node); edge < end; edge++) {
                along(edge, path);
            }
        }

        private void addGraph(int node) {
            try {
                graphKeys.add(node, keys);
            } catch (Fault fault) {
                keys.add(ALWAYS);
            }
        }
    }
}
