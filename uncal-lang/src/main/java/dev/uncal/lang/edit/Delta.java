package dev.uncal.lang.edit;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Edits laid over a graph. Old nodes and edges keep their numbers, so making one and asking it take time in proportion to
 * the edits alone. Only {@link #applied} builds the whole new graph, and it does so once.
 */
public final class Delta {
    private final Graph graph;
    private final Seq<Edit> edits;
    private final Map<Integer, String> newIds;
    private final Lazy<EditedGraph> applied;
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final IntSet deleted = new IntOpenHashSet();
    private final Int2ObjectMap<IntSet> changedAt = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> from = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<List<Edit.Insert>> into = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Edit.Reshape> shapes = new Int2ObjectOpenHashMap<>();
    private final IntSet touched = new IntLinkedOpenHashSet();

    public Delta(Graph graph, Seq<? extends Edit> edits) {
        this(graph, Vector.ofAll(edits), HashMap.empty());
    }

    private Delta(Graph graph, Seq<Edit> edits, Map<Integer, String> newIds) {
        this.graph = graph;
        this.edits = edits;
        this.newIds = newIds;
        this.applied = Lazy.of(() -> new EditedGraph(graph, edits));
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

    /** These edits followed by further ones, such as those that a file implies. */
    public Delta and(Seq<? extends Edit> further) {
        return further.isEmpty() ? this : new Delta(graph, edits.appendAll(further), newIds);
    }

    /** The same edits, where new objects of a model are to get these ids, by node. The ids must be unused and distinct. */
    public Delta withNewIds(Map<Integer, String> ids) {
        return ids.equals(newIds) ? this : new Delta(graph, edits, ids);
    }

    public Graph before() {
        return graph;
    }

    public Seq<Edit> edits() {
        return edits;
    }

    public Map<Integer, String> newIds() {
        return newIds;
    }

    public boolean isEmpty() {
        return edits.isEmpty();
    }

    /** The edited graph, with the origin of each of its edges. It takes time in proportion to the graph. */
    public EditedGraph applied() {
        return applied.get();
    }

    public Graph after() {
        return applied().graph();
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
