package dev.uncal.formats.internal.dot.plain.change;

import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph as some edits leave it, seen through the edits and without building it. */
final class EditedEdges {
    /**
     * An edge of the edited graph.
     *
     * @param edge its old number, or {@link DotElement#NONE}
     */
    record Arc(Label label, int target, int edge) {}

    private final Graph graph;
    private final Int2ObjectMap<Label> renamed = new Int2ObjectLinkedOpenHashMap<>();
    private final IntSet deleted = new IntLinkedOpenHashSet();
    private final Int2ObjectMap<List<Edit.Insert>> inserted = new Int2ObjectLinkedOpenHashMap<>();
    private int nodeCount;

    EditedEdges(Graph graph, Seq<Edit> edits) {
        this.graph = graph;
        nodeCount = graph.nodeCount();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Rename rename) {
                renamed.put(rename.edge(), rename.label());
                renamed.remove(rename.edge(), graph.label(rename.edge()));
            } else if (edit instanceof Edit.Delete delete) {
                deleted.add(delete.edge());
            } else if (edit instanceof Edit.Insert insert) {
                inserted.computeIfAbsent(insert.source(), node -> new ArrayList<>())
                        .add(insert);
                nodeCount = Math.max(nodeCount, Math.max(insert.source(), insert.target()) + 1);
            }
        }
    }

    int nodeCount() {
        return nodeCount;
    }

    /** The old edges that are renamed or deleted. */
    IntSet changedEdges() {
        IntSet changed = new IntLinkedOpenHashSet(deleted);
        changed.addAll(renamed.keySet());
        return changed;
    }

    IntSet nodesWithInsertions() {
        return inserted.keySet();
    }

    List<Edit.Insert> insertionsAt(int node) {
        return inserted.getOrDefault(node, List.of());
    }

    /** An old edge's label, or none if it is deleted. */
    @Nullable
    Label labelOf(int edge) {
        return deleted.contains(edge) ? null : renamed.getOrDefault(edge, graph.label(edge));
    }

    List<Arc> arcs(int node) {
        return node < graph.nodeCount() ? arcs(node, graph.firstEdge(node), graph.endEdge(node)) : arcs(node, 0, 0);
    }

    /** What is left of a range of a node's old edges, and all its new ones. */
    List<Arc> arcs(int node, int from, int to) {
        List<Arc> arcs = new ArrayList<>();
        for (int edge = from; edge < to; edge++) {
            Label label = labelOf(edge);
            if (label != null) {
                arcs.add(new Arc(label, graph.target(edge), edge));
            }
        }
        insertionsAt(node).forEach(insert -> arcs.add(new Arc(insert.label(), insert.target(), DotElement.NONE)));
        return arcs;
    }
}
