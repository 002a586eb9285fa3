package dev.uncal.api.internal.direct;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.put.request.EdgePaths;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A value that a node of the source is to have: the union of some nodes of a {@link WantedGraph}. */
final class WantedValue {
    private static final int FINGERPRINT_DEPTH = 4;

    /** A key, an element or a scalar. The edge is the first that it stands for. */
    record Item(Label label, int edge, WantedValue value) {
        TypedText text() {
            return value.whole.textOf(edge);
        }
    }

    final WantedGraph whole;
    private final IntList nodes;
    private @Nullable List<Item> items;

    WantedValue(WantedGraph whole, IntList nodes) {
        this.whole = whole;
        this.nodes = nodes;
    }

    List<Item> items() {
        if (items == null) {
            items = whole.mergesKeys ? merged() : each();
        }
        return items;
    }

    private List<Item> each() {
        List<Item> all = new ArrayList<>();
        for (int node : nodes) {
            for (int edge = whole.graph.firstEdge(node); edge < whole.graph.endEdge(node); edge++) {
                all.add(new Item(whole.label(edge), edge, whole.at(IntList.of(whole.graph.target(edge)))));
            }
        }
        return all;
    }

    /** Maps merge, arrays append, equal scalars are one, and a null gives way to a collection. */
    private List<Item> merged() {
        List<Item> all = each();
        if (all.size() < 2) {
            return all;
        }
        if (all.stream().anyMatch(item -> !Labels.isValue(item.label))) {
            all.removeIf(item -> item.label == Label.NULL);
        }
        List<Item> merged = new ArrayList<>();
        Map<Label, Integer> positions = new HashMap<>();
        for (Item item : all) {
            Integer known = item.label == Label.ELEMENT ? null : positions.putIfAbsent(item.label, merged.size());
            if (known == null) {
                merged.add(item);
                requireOneShape(merged.get(0), item);
            } else {
                Item first = merged.get(known);
                IntList union = new IntArrayList(first.value.nodes);
                item.value
                        .nodes
                        .intStream()
                        .filter(node -> !union.contains(node))
                        .forEach(union::add);
                merged.set(known, new Item(first.label, first.edge, whole.at(union)));
            }
        }
        return merged;
    }

    private void requireOneShape(Item first, Item next) {
        boolean fits = Labels.isValue(first.label)
                ? first.edge == next.edge
                : !Labels.isValue(next.label) && (first.label == Label.ELEMENT) == (next.label == Label.ELEMENT);
        if (!fits) {
            String path = new EdgePaths(whole.graph).ofNode(whole.graph.source(first.edge));
            throw UncalException.badInput(Diagnostic.at(
                            whole.placeOf(first.edge),
                            "the result has both " + describe(first.label) + " and " + describe(next.label) + " at "
                                    + path.replaceFirst("\\[0]$", ""))
                    .withNote(whole.placeOf(next.edge), "the second comes from here")
                    .withHint("only maps merge and arrays append; to change a value, use `replace` or uncal set"));
        }
    }

    private static String describe(Label label) {
        return label == Label.ELEMENT ? "an element" : (Labels.isValue(label) ? "the value " : "the key ") + label;
    }

    boolean isScalar() {
        return items().size() == 1 && Labels.isValue(items().get(0).label);
    }

    boolean isArray() {
        return items().isEmpty() ? whole.texts.isArray(nodes.getInt(0)) : items().get(0).label == Label.ELEMENT;
    }

    TypedText text() {
        return whole.texts.textOfNode(nodes.getInt(0));
    }

    /** The source node that it is a copy of, changed or not; else {@link WantedGraph#NOWHERE}. */
    int origin() {
        return whole.originOfNode(nodes.getInt(0));
    }

    /** Equal values have equal fingerprints. */
    int fingerprint() {
        return fingerprint(FINGERPRINT_DEPTH);
    }

    private int fingerprint(int depth) {
        int hash = 0;
        for (int i = 0; depth > 0 && i < items().size(); i++) {
            Item item = items().get(i);
            hash = 31 * (31 * hash + item.label.hashCode()) + item.value.fingerprint(depth - 1);
        }
        return hash;
    }

    /** Whether both have the same items in the same order, all the way down. */
    boolean isSameAs(WantedValue other) {
        return isSameAs(other, new HashSet<>());
    }

    private boolean isSameAs(WantedValue other, Set<Map.Entry<WantedValue, WantedValue>> assumed) {
        if ((whole.equals(other.whole) && nodes.equals(other.nodes)) || !assumed.add(Map.entry(this, other))) {
            return true;
        }
        boolean isSame = items().size() == other.items().size() && isArray() == other.isArray();
        for (int i = 0; isSame && i < items().size(); i++) {
            Item ours = items().get(i);
            Item theirs = other.items().get(i);
            boolean isLeaf = Labels.isValue(ours.label)
                    && ours.value.items().isEmpty()
                    && theirs.value.items().isEmpty();
            isSame = ours.label.equals(theirs.label) && (isLeaf || ours.value.isSameAs(theirs.value, assumed));
        }
        return isSame;
    }
}
