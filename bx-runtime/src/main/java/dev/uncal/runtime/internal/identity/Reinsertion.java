package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.draft.SharedNodes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** Reads moves between collections as the deletion of a record and the insertion of a new one that looks the same. */
final class Reinsertion {
    private final ViewChange change;
    private final Graph base;
    private final Moves moves;
    private final Vector<Edit> edits;
    private final EditedGraph edited;
    private final SharedNodes shared;
    private final Int2IntMap copies = new Int2IntOpenHashMap();

    /** For each new edit, the old one whose place in the user's files it has. */
    private final Map<Edit, Edit> originals = new HashMap<>();

    private Reinsertion(ViewChange change, Moves moves) {
        this.change = change;
        this.base = change.base();
        this.moves = moves;
        edits = change.edits().toVector();
        edited = new EditedGraph(base, edits);
        shared = new SharedNodes(edited.graph());
    }

    /** None if no moved edge of the base passes the test. */
    static Option<ViewChange> of(ViewChange change, IntPredicate mayBeNew) {
        Moves moves = change.moves();
        List<Edit.Insert> arrivals = change.edits()
                .iterator()
                .filter(Edit.Insert.class::isInstance)
                .map(Edit.Insert.class::cast)
                .filter(insert -> moves.movedBy(insert)
                        .exists(edge -> change.base().source(edge) != insert.source() && mayBeNew.test(edge)))
                .toList();
        return Option.when(arrivals.nonEmpty(), () -> new Reinsertion(change, moves).copying(arrivals));
    }

    private ViewChange copying(List<Edit.Insert> arrivals) {
        IdentityHashMap<Edit, IntList> nodes = new IdentityHashMap<>();
        arrivals.forEach(arrival -> nodes.put(arrival, ownNodes(arrival.target())));
        ArrayList<Edit> result = new ArrayList<>();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert && !copies.containsKey(insert.source())) {
                result.add(noting(
                        new Edit.Insert(insert.source(), insert.label(), copy(insert.target()), insert.after()), edit));
            } else if (edit instanceof Edit.Reshape reshape) {
                result.add(noting(new Edit.Reshape(copy(reshape.node()), reshape.isArray()), edit));
            } else if (outlivesCopying(edit)) {
                result.add(edit);
            }
            for (int node : nodes.getOrDefault(edit, IntList.of())) {
                edgesOf(node).forEach(part -> result.add(noting(part, edit)));
            }
        }
        return change.withEdits(Vector.ofAll(result), edit -> originals.getOrDefault(edit, edit));
    }

    /** The record's nodes get their copies. Those of another record that has moved into it do not. */
    private IntList ownNodes(int record) {
        Graph graph = edited.graph();
        IntList nodes = IntArrayList.of(record);
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            copies.put(node, graph.nodeCount() + copies.size());
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int origin = edited.origin(edge);
                boolean wasHere =
                        origin >= 0 || moves.movedBy(edits.get(~origin)).exists(old -> base.source(old) == node);
                if (wasHere && !shared.contains(graph.target(edge))) {
                    nodes.add(graph.target(edge));
                }
            }
        }
        return nodes;
    }

    private Iterator<Edit> edgesOf(int node) {
        Graph graph = edited.graph();
        return Iterator.range(graph.firstEdge(node), graph.endEdge(node))
                .map(edge ->
                        new Edit.Insert(copy(node), graph.label(edge), copy(graph.target(edge)), Edit.Insert.LAST));
    }

    /** An edit inside a copied record is in the copy. Only a record that moves out of it must still leave. */
    private boolean outlivesCopying(Edit edit) {
        if (edit instanceof Edit.Delete delete) {
            return !copies.containsKey(base.source(delete.edge()))
                    || (moves.isDeparture(edit) && !copies.containsKey(base.target(delete.edge())));
        }
        return edit instanceof Edit.Rename rename && !copies.containsKey(base.source(rename.edge()));
    }

    private int copy(int node) {
        return copies.getOrDefault(node, node);
    }

    private Edit noting(Edit edit, Edit original) {
        originals.put(edit, original);
        return edit;
    }
}
