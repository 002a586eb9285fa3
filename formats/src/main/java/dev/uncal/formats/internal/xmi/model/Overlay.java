package dev.uncal.formats.internal.xmi.model;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph with edits laid over it. Unlike an {@link EditedGraph}, it is made in time proportional to the edits. */
public final class Overlay {
    public static final int NEW = -1;

    /** An edge as it is after the edits, with the number that it had, or {@link #NEW}. */
    public record Arc(Label label, int target, int edge) {}

    private final Graph graph;
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final IntSet deleted = new IntOpenHashSet();
    private final Int2ObjectMap<ArrayList<Edit.Insert>> inserted = new Int2ObjectOpenHashMap<>();
    private final Int2IntOpenHashMap deletionsAt = new Int2IntOpenHashMap();
    private int nodeCount;

    public Overlay(Graph graph, Seq<Edit> edits) {
        this.graph = graph;
        this.nodeCount = graph.nodeCount();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Rename rename) {
                renamed.put(rename.edge(), rename.label());
            } else if (edit instanceof Edit.Delete delete) {
                deleted.add(delete.edge());
                deletionsAt.addTo(graph.source(delete.edge()), 1);
            } else if (edit instanceof Edit.Insert insert) {
                inserted.computeIfAbsent(insert.source(), node -> new ArrayList<>(1))
                        .add(insert);
                nodeCount = Math.max(nodeCount, Math.max(insert.source(), insert.target()) + 1);
            }
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** An old edge, unless it is deleted. */
    @Nullable
    public Arc arc(int edge) {
        return deleted.contains(edge)
                ? null
                : new Arc(renamed.getOrDefault(edge, graph.label(edge)), graph.target(edge), edge);
    }

    /** A node's edge if it has just one. */
    @Nullable
    public Arc onlyArc(int node) {
        // A node with many edges is not listed, since references to it may be many too.
        int old = node < graph.nodeCount() ? graph.endEdge(node) - graph.firstEdge(node) : 0;
        if (old > 1 + deletionsAt.get(node)
                || (inserted.containsKey(node) && inserted.get(node).size() > 1)) {
            return null;
        }
        List<Arc> arcs = arcs(node);
        return arcs.size() == 1 ? arcs.get(0) : null;
    }

    public long count(int node, Label label) {
        return arcs(node).stream().filter(arc -> arc.label().equals(label)).count();
    }

    /** A node's edges, in their order. */
    public List<Arc> arcs(int node) {
        Int2ObjectMap<List<Arc>> byPlace = insertionsByPlace(node);
        List<Arc> arcs = new ArrayList<>(1);
        addAt(byPlace, Edit.Insert.FIRST, arcs);
        if (node < graph.nodeCount()) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                Arc arc = arc(edge);
                if (arc != null) {
                    arcs.add(arc);
                }
                addAt(byPlace, edge, arcs);
            }
        }
        addAt(byPlace, Edit.Insert.LAST, arcs);
        return arcs;
    }

    private Int2ObjectMap<List<Arc>> insertionsByPlace(int node) {
        ArrayList<Edit.Insert> insertions = inserted.get(node);
        if (insertions == null) {
            return Int2ObjectMaps.emptyMap();
        }
        Int2ObjectMap<List<Arc>> byPlace = new Int2ObjectOpenHashMap<>(1);
        for (Edit.Insert insert : insertions) {
            byPlace.computeIfAbsent(insert.after(), place -> new ArrayList<>(1))
                    .add(new Arc(insert.label(), insert.target(), NEW));
        }
        return byPlace;
    }

    private static void addAt(Int2ObjectMap<List<Arc>> byPlace, int place, List<Arc> arcs) {
        List<Arc> found = byPlace.get(place);
        if (found != null) {
            arcs.addAll(found);
        }
    }
}
