package dev.uncal.formats.internal.refs;

import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;

/**
 * Gives each node that edits lead to one place in the text: a new node where it is first reached, an old one by a move. Any
 * further edge leads to a stand-in, which is to become a reference.
 */
final class NodePlacement {
    private final FollowedGraph followed;
    private final ArrayList<Edit> edits = new ArrayList<>();
    private final Int2IntMap standIns = new Int2IntLinkedOpenHashMap();

    /** For a node of the graph, the written nodes that stood for it and have lost their places. */
    private final Int2ObjectMap<IntArrayList> vacated = new Int2ObjectOpenHashMap<>();

    private int nodeCount;

    NodePlacement(FollowedGraph followed, Delta wanted) {
        this.followed = followed;
        this.nodeCount = wanted.nodeCount();
        ArrayDeque<Edit.Insert> reached = new ArrayDeque<>();
        for (Edit edit : wanted.edits()) {
            if (!(edit instanceof Edit.Insert insert)) {
                add(edit);
            } else if (wanted.isOld(insert.source())) {
                reached.add(insert);
            }
        }
        IntSet placed = new IntOpenHashSet();
        while (!reached.isEmpty()) {
            Edit.Insert insert = reached.remove();
            boolean isFirst = !wanted.isOld(insert.target()) && placed.add(insert.target());
            if (isFirst) {
                reached.addAll(wanted.insertedFrom(insert.target()));
            }
            int target = isFirst ? insert.target() : moveOrStandIn(insert.target());
            edits.add(new Edit.Insert(insert.source(), insert.label(), target, insert.after(), insert.text()));
        }
    }

    Vector<Edit> edits() {
        return Vector.ofAll(edits);
    }

    /** For each stand-in, the node of the graph that it is for. */
    Int2IntMap standIns() {
        return standIns;
    }

    /** How many nodes there are, with the stand-ins. */
    int nodeCount() {
        return nodeCount;
    }

    /** The node of the graph that a written node or a stand-in is for. */
    int standsFor(int node) {
        return standIns.getOrDefault(node, followed.standsFor(node));
    }

    private void add(Edit edit) {
        if (edit instanceof Edit.Delete delete) {
            int target = followed.files().target(delete.edge());
            IntArrayList free = vacated.computeIfAbsent(followed.standsFor(target), node -> new IntArrayList());
            // The node itself is taken first, so that the references to it have a target.
            free.add(followed.standsFor(target) == target ? 0 : free.size(), target);
        }
        edits.add(edit);
    }

    private int moveOrStandIn(int node) {
        IntArrayList free = vacated.get(node);
        if (free != null && !free.isEmpty()) {
            return free.removeInt(0);
        }
        standIns.put(nodeCount, node);
        return nodeCount++;
    }
}
