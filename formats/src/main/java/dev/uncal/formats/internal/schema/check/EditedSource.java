package dev.uncal.formats.internal.schema.check;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.function.IntPredicate;

/**
 * A source as it is after some edits, which costs time in the edits alone. Old edges keep their numbers, and new ones are
 * numbered on from those. The order of edges is not kept.
 */
final class EditedSource {
    private final Source source;
    private final Graph graph;
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final IntSet deleted = new IntOpenHashSet();
    private final ArrayList<Edit.Insert> inserted = new ArrayList<>();
    private final Int2ObjectMap<IntList> insertedAt = new Int2ObjectOpenHashMap<>();
    private final Int2ObjectMap<Edit.Reshape> reshaped = new Int2ObjectOpenHashMap<>();
    private final IntList changed = new IntArrayList();

    EditedSource(Source source, Seq<Edit> edits) {
        this.source = source;
        this.graph = source.graph();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Rename rename) {
                renamed.put(rename.edge(), rename.label());
                changed.add(rename.edge());
            } else if (edit instanceof Edit.Delete delete) {
                deleted.add(delete.edge());
                changed.add(delete.edge());
            } else if (edit instanceof Edit.Insert insert) {
                int edge = graph.edgeCount() + inserted.size();
                inserted.add(insert);
                insertedAt
                        .computeIfAbsent(insert.source(), node -> new IntArrayList())
                        .add(edge);
                changed.add(edge);
            } else if (edit instanceof Edit.Reshape reshape) {
                reshaped.put(reshape.node(), reshape);
            }
        }
    }

    /** The edges that were renamed, deleted or inserted. */
    IntList changedEdges() {
        return changed;
    }

    IntSet reshapedNodes() {
        return reshaped.keySet();
    }

    boolean isNew(int edge) {
        return edge >= graph.edgeCount();
    }

    boolean isDeleted(int edge) {
        return deleted.contains(edge);
    }

    int source(int edge) {
        return isNew(edge) ? insertion(edge).source() : graph.source(edge);
    }

    int target(int edge) {
        return isNew(edge) ? insertion(edge).target() : graph.target(edge);
    }

    Label label(int edge) {
        return isNew(edge) ? insertion(edge).label() : renamed.getOrDefault(edge, graph.label(edge));
    }

    Option<Span> placeOf(int edge) {
        return edge < 0 || isNew(edge) ? Option.none() : source.placeOf(edge);
    }

    IntList edgesOf(int node) {
        return edgesOf(node, Integer.MAX_VALUE);
    }

    /** Some of a node's edges: as many as it has, up to {@code most}. */
    IntList edgesOf(int node, int most) {
        IntList edges = new IntArrayList();
        if (node < graph.nodeCount()) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node) && edges.size() < most; edge++) {
                if (!isDeleted(edge)) {
                    edges.add(edge);
                }
            }
        }
        IntList added = insertedAt.get(node);
        if (added != null) {
            edges.addAll(added.subList(0, Math.min(added.size(), most - edges.size())));
        }
        return edges;
    }

    /**
     * Some edges of a node, with each ε edge replaced by the edges that it leads to.
     *
     * @param throughArrays whether the edges to elements are replaced too
     * @param entered gets the nodes that were looked into
     */
    IntList seeThrough(int node, IntList edges, boolean throughArrays, IntList entered) {
        IntPredicate isClear = edge -> label(edge) == Label.EPSILON || (throughArrays && label(edge) == Label.ELEMENT);
        if (edges.isEmpty() || (edges.size() == 1 && !isClear.test(edges.getInt(0)))) {
            return edges;
        }
        IntList waiting = new IntArrayList(edges);
        IntList found = new IntArrayList();
        IntSet seen = IntOpenHashSet.of(node);
        for (int next = 0; next < waiting.size(); next++) {
            int edge = waiting.getInt(next);
            if (!isClear.test(edge)) {
                found.add(edge);
            } else if (seen.add(target(edge))) {
                entered.add(target(edge));
                waiting.addAll(edgesOf(target(edge)));
            }
        }
        return found;
    }

    boolean isArray(int node) {
        IntList first = edgesOf(node, 1);
        if (!first.isEmpty()) {
            return label(first.getInt(0)).equals(Label.ELEMENT);
        }
        Edit.Reshape reshape = reshaped.get(node);
        if (reshape != null) {
            return reshape.isArray();
        }
        boolean hadElements = node < graph.nodeCount()
                && graph.firstEdge(node) < graph.endEdge(node)
                && graph.label(graph.firstEdge(node)).equals(Label.ELEMENT);
        return hadElements || (node < graph.nodeCount() && source.isArray(node));
    }

    private Edit.Insert insertion(int edge) {
        return inserted.get(edge - graph.edgeCount());
    }
}
