package dev.uncal.lang.edit;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A graph with edits applied. Nodes keep their numbers, reachable or not; edges are numbered anew. */
public final class EditedGraph {
    private final Graph before;
    private final GraphBuilder builder;
    private final IntArrayList origins = new IntArrayList();
    private final Int2ObjectMap<Label> renamed = new Int2ObjectOpenHashMap<>();
    private final BitSet deleted = new BitSet();
    private final Int2ObjectMap<IntArrayList> insertionsAt = new Int2ObjectOpenHashMap<>();
    private final Vector<Edit> edits;
    private final Graph graph;

    public EditedGraph(Graph before, Seq<? extends Edit> edits) {
        this.before = before;
        this.edits = Vector.ofAll(edits);
        builder = new GraphBuilder(before);
        builder.reserve(before.edgeCount() + edits.size());
        origins.ensureCapacity(before.edgeCount() + edits.size());
        builder.addNodes(before.nodeCount());
        for (int index = 0; index < this.edits.size(); index++) {
            register(index);
        }
        for (int node = 0; node < builder.nodeCount(); node++) {
            addEdges(node);
        }
        before.inputs().forEach(builder::setInput);
        graph = builder.build();
    }

    public Graph graph() {
        return graph;
    }

    /** The number that an edge had before; for a new edge, the complement {@code ~i} of its edit's index. */
    public int origin(int edge) {
        return origins.getInt(edge);
    }

    private void register(int index) {
        Edit edit = edits.get(index);
        if (!hasPlace(edit)) {
            throw new IllegalArgumentException(edit + " has no place in " + before);
        }
        if (edit instanceof Edit.Rename rename) {
            renamed.put(rename.edge(), rename.label());
        } else if (edit instanceof Edit.Delete delete) {
            deleted.set(delete.edge());
        } else if (edit instanceof Edit.Insert insert) {
            builder.addNodes(Math.max(0, Math.max(insert.source(), insert.target()) + 1 - builder.nodeCount()));
            insertionsAt
                    .computeIfAbsent(insert.source(), node -> new IntArrayList())
                    .add(index);
        }
    }

    private boolean hasPlace(Edit edit) {
        if (edit instanceof Edit.Insert insert) {
            int after = insert.after();
            return after == Edit.Insert.FIRST
                    || after == Edit.Insert.LAST
                    || (isEdge(after) && before.source(after) == insert.source());
        }
        if (edit instanceof Edit.Annotate annotate) {
            return annotate.node() >= 0;
        }
        if (edit instanceof Edit.Reshape reshape) {
            return reshape.node() >= 0;
        }
        return isEdge(edit instanceof Edit.Rename rename ? rename.edge() : ((Edit.Delete) edit).edge());
    }

    private boolean isEdge(int edge) {
        return edge >= 0 && edge < before.edgeCount();
    }

    private void addEdges(int node) {
        Int2ObjectMap<IntArrayList> byPlace = insertionsByPlace(node);
        addInserted(byPlace, Edit.Insert.FIRST);
        if (node < before.nodeCount()) {
            for (int edge = before.firstEdge(node); edge < before.endEdge(node); edge++) {
                if (!deleted.get(edge)) {
                    Label label = renamed.get(edge);
                    builder.addEdge(
                            node, label == null ? before.labelId(edge) : builder.intern(label), before.target(edge));
                    origins.add(edge);
                }
                addInserted(byPlace, edge);
            }
            for (Marker marker : before.outputs(node)) {
                builder.addOutput(node, marker);
            }
        }
        addInserted(byPlace, Edit.Insert.LAST);
    }

    private @Nullable Int2ObjectMap<IntArrayList> insertionsByPlace(int node) {
        IntArrayList indexes = insertionsAt.get(node);
        if (indexes == null) {
            return null;
        }
        Int2ObjectMap<IntArrayList> byPlace = new Int2ObjectOpenHashMap<>();
        for (int index : indexes) {
            byPlace.computeIfAbsent(insertion(index).after(), place -> new IntArrayList())
                    .add(index);
        }
        return byPlace;
    }

    private void addInserted(@Nullable Int2ObjectMap<IntArrayList> byPlace, int place) {
        IntArrayList indexes = byPlace == null ? null : byPlace.get(place);
        if (indexes != null) {
            for (int index : indexes) {
                Edit.Insert insert = insertion(index);
                builder.addEdge(insert.source(), insert.label(), insert.target());
                origins.add(~index);
            }
        }
    }

    private Edit.Insert insertion(int index) {
        return (Edit.Insert) edits.get(index);
    }
}
