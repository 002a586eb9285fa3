package dev.uncal.runtime.internal.draft;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** Source edges that could be used again, indexed on demand so that a wide node is scanned once for all edits. */
public final class IndexedEdges {
    private final Graph source;
    private final IntList edges;
    private final java.util.Map<List<Label>, Int2ObjectMap<IntList>> byValue = new java.util.HashMap<>();
    private final java.util.Map<Label, IntList> lacking = new java.util.HashMap<>();

    IndexedEdges(Graph source, IntList edges) {
        this.source = source;
        this.edges = edges;
    }

    public IntList edges() {
        return edges;
    }

    /** Those whose target has this path below it. */
    public IntList having(List<Label> path) {
        return byValue.computeIfAbsent(path.init(), this::index).getOrDefault(source.idOf(path.last()), IntList.of());
    }

    /** Those whose target has no edge with this label. */
    public IntList lacking(Label label) {
        return lacking.computeIfAbsent(label, unseen -> {
            return IntArrayList.toList(edges.intStream()
                    .filter(edge ->
                            follow(IntList.of(source.target(edge)), label).isEmpty()));
        });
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
                if (source.labelId(edge) == id) {
                    targets.add(source.target(edge));
                }
            }
        }
        return targets;
    }
}
