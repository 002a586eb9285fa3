package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.Lazy;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;

/** Source edges that could be used again, indexed on demand so that a wide node is scanned once for all edits. */
public final class IndexedEdges {
    /** In a path, a step whose label is not known. It is null, since nothing lies below that. */
    public static final Label ANY = Label.NULL;

    private final Graph source;
    private final IntList edges;
    private final java.util.Map<List<Label>, Int2ObjectMap<IntList>> byValue = new java.util.HashMap<>();
    private final java.util.Map<Label, IntList> lacking = new java.util.HashMap<>();

    private final Lazy<java.util.Map<Label, IndexedEdges>> byLabel = Lazy.of(this::groupByLabel);
    private final Lazy<IndexedEdges> values = Lazy.of(this::findValues);

    IndexedEdges(Graph source, IntList edges) {
        this.source = source;
        this.edges = edges;
    }

    public IntList edges() {
        return edges;
    }

    /** Those with this label, or with a number of the same value. */
    public IndexedEdges labelled(Label label) {
        IndexedEdges found = byLabel.get().get(canonical(label));
        return found == null ? new IndexedEdges(source, IntList.of()) : found;
    }

    /** Those whose label is a value. */
    IndexedEdges values() {
        return values.get();
    }

    /** Those whose target has this path below it. */
    public IntList having(List<Label> path) {
        if (path.exists(label -> label != ANY && source.idOf(label) < 0)) {
            return IntList.of();
        }
        return byValue.computeIfAbsent(path.init(), this::index).getOrDefault(source.idOf(path.last()), IntList.of());
    }

    /** Those whose target has no edge with this label. */
    public IntList lacking(Label label) {
        return source.idOf(label) < 0
                ? edges
                : lacking.computeIfAbsent(
                        label,
                        unseen -> IntArrayList.toList(edges.intStream()
                                .filter(edge -> follow(IntList.of(source.target(edge)), label)
                                        .isEmpty())));
    }

    private java.util.Map<Label, IndexedEdges> groupByLabel() {
        java.util.Map<Label, IndexedEdges> groups = new java.util.HashMap<>();
        for (int edge : edges) {
            groups.computeIfAbsent(
                            canonical(source.label(edge)), unseen -> new IndexedEdges(source, new IntArrayList(1)))
                    .edges
                    .add(edge);
        }
        return groups;
    }

    private static Label canonical(Label label) {
        return label instanceof Label.Real real
                        && Double.isFinite(real.value())
                        && real.value() == Math.rint(real.value())
                ? new Label.Int(new BigDecimal(real.value()).toBigInteger())
                : label;
    }

    private IndexedEdges findValues() {
        return new IndexedEdges(
                source, IntArrayList.toList(edges.intStream().filter(edge -> Labels.isValue(source.label(edge)))));
    }

    private Int2ObjectMap<IntList> index(List<Label> prefix) {
        Int2ObjectMap<IntList> index = new Int2ObjectOpenHashMap<>();
        for (int edge : edges) {
            for (int node : prefix.<IntList>foldLeft(IntList.of(source.target(edge)), this::follow)) {
                for (int last = source.firstEdge(node); last < source.endEdge(node); last++) {
                    index.computeIfAbsent(source.labelId(last), unseen -> new IntArrayList(1))
                            .add(edge);
                }
            }
        }
        return index;
    }

    private IntList follow(IntList nodes, Label label) {
        int id = source.idOf(label);
        IntList targets = new IntArrayList(1);
        for (int node : nodes) {
            for (int edge = source.firstEdge(node); edge < source.endEdge(node); edge++) {
                if (label == ANY || source.labelId(edge) == id) {
                    targets.add(source.target(edge));
                }
            }
        }
        return targets;
    }
}
