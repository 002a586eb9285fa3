package dev.uncal.formats.internal.graph;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/** Edits, looked up by edge and by node. Unlike an {@link EditedGraph}, it takes time in proportion to the edits alone. */
public final class EditIndex {
    private final Graph graph;
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final IntSet deleted = new IntOpenHashSet();
    private final Int2ObjectMap<IntSet> changedAt = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> from = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> into = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Edit.Reshape> shapes = new Int2ObjectOpenHashMap<>();
    private final IntSet touched = new IntLinkedOpenHashSet();

    public EditIndex(Graph graph, Seq<Edit> edits) {
        this.graph = graph;
        for (Edit edit : edits) {
            if (edit instanceof Edit.Rename rename) {
                renamed.put(rename.edge(), rename.label());
                change(rename.edge());
            } else if (edit instanceof Edit.Delete delete) {
                deleted.add(delete.edge());
                change(delete.edge());
            } else if (edit instanceof Edit.Insert insert) {
                from.computeIfAbsent(insert.source(), node -> new ArrayList<>()).add(insert);
                into.computeIfAbsent(insert.target(), node -> new ArrayList<>()).add(insert);
                touched.add(insert.source());
            } else if (edit instanceof Edit.Reshape reshape) {
                shapes.put(reshape.node(), reshape);
                touched.add(reshape.node());
            }
        }
    }

    private void change(int edge) {
        int node = graph.source(edge);
        changedAt.computeIfAbsent(node, key -> new IntLinkedOpenHashSet()).add(edge);
        touched.add(node);
    }

    /** The nodes, old and new, whose edges or shape the edits change, in the order of the edits. */
    public IntSet touched() {
        return touched;
    }

    public boolean isOld(int node) {
        return node < graph.nodeCount();
    }

    public boolean isDeleted(int edge) {
        return deleted.contains(edge);
    }

    /** An old edge's label after the edits. */
    public Label label(int edge) {
        return renamed.getOrDefault(edge, graph.label(edge));
    }

    /** The node's old edges that are renamed or deleted. */
    public IntSet changedAt(int node) {
        return changedAt.getOrDefault(node, IntSet.of());
    }

    /** How many of the node's edges are neither renamed nor deleted. */
    public int unchangedAt(int node) {
        return isOld(node)
                ? graph.endEdge(node) - graph.firstEdge(node) - changedAt(node).size()
                : 0;
    }

    public List<Edit.Insert> insertedFrom(int node) {
        return from.getOrDefault(node, List.of());
    }

    public List<Edit.Insert> insertedInto(int node) {
        return into.getOrDefault(node, List.of());
    }

    /** Whether the node has no edges after the edits. */
    public boolean isEmpty(int node) {
        return unchangedAt(node) == 0 && insertedFrom(node).isEmpty() && deleted.containsAll(changedAt(node));
    }

    /** Whether the node is to be an array if it ends up empty. */
    public boolean isArray(int node, boolean wasArray) {
        Edit.Reshape reshape = shapes.get(node);
        return reshape == null ? wasArray : reshape.isArray();
    }
}
