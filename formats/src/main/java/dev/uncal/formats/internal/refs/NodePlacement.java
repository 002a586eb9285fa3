package dev.uncal.formats.internal.refs;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Seq;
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
 * further edge leads to a stand-in, which is to become a reference. The edits come out in the document's own numbers.
 */
final class NodePlacement {
    private final FollowedGraph joined;
    private final Parts parts;
    private final Graph written;
    private final ArrayList<Edit> edits = new ArrayList<>();
    private final Int2IntMap standIns = new Int2IntLinkedOpenHashMap();

    /** For a node of the graph, the written nodes that stood for it and have lost their places. */
    private final Int2ObjectMap<IntArrayList> vacated = new Int2ObjectOpenHashMap<>();

    private int nodeCount;

    NodePlacement(FollowedGraph joined, Seq<Edit> wanted) {
        this.joined = joined;
        this.parts = joined.parts();
        this.written = parts.own().graph();
        this.nodeCount = written.nodeCount();
        Int2ObjectMap<ArrayList<Edit.Insert>> belowNew = new Int2ObjectOpenHashMap<>();
        ArrayDeque<Edit.Insert> reached = new ArrayDeque<>();
        for (Edit edit : wanted) {
            if (!(edit instanceof Edit.Insert insert)) {
                add(edit);
                continue;
            }
            nodeCount = Math.max(nodeCount, Math.max(down(insert.source()), down(insert.target())) + 1);
            if (isNew(insert.source())) {
                belowNew.computeIfAbsent(insert.source(), node -> new ArrayList<>())
                        .add(insert);
            } else {
                reached.add(insert);
            }
        }
        IntSet placed = new IntOpenHashSet();
        while (!reached.isEmpty()) {
            Edit.Insert insert = reached.remove();
            boolean isFirst = isNew(insert.target()) && placed.add(insert.target());
            if (isFirst) {
                reached.addAll(belowNew.getOrDefault(insert.target(), new ArrayList<>()));
            }
            int target = isFirst ? down(insert.target()) : moveOrStandIn(insert.target());
            edits.add(new Edit.Insert(down(insert.source()), insert.label(), target, insert.after()));
        }
    }

    Vector<Edit> edits() {
        return Vector.ofAll(edits);
    }

    /** For each stand-in, the node of the graph that it is for. */
    Int2IntMap standIns() {
        return standIns;
    }

    /** How many nodes the edited document has. */
    int nodeCount() {
        return nodeCount;
    }

    /** The document's number for a node of its own or a new one; a negative one for a node of another file. */
    int down(int node) {
        return isNew(node) ? node - parts.nodeCount() + written.nodeCount() : parts.isOwnNode(node) ? node : -1;
    }

    /** The node of the graph for a number in the document. */
    int up(int node) {
        int own = written.nodeCount();
        return node < own ? joined.standsFor(node) : standIns.getOrDefault(node, node - own + parts.nodeCount());
    }

    private boolean isNew(int node) {
        return node >= parts.nodeCount();
    }

    private void add(Edit edit) {
        if (edit instanceof Edit.Delete delete) {
            int target = written.target(delete.edge());
            IntArrayList free = vacated.computeIfAbsent(joined.standsFor(target), node -> new IntArrayList());
            // The node itself is taken first, so that the references to it have a target.
            free.add(joined.standsFor(target) == target ? 0 : free.size(), target);
        }
        edits.add(edit instanceof Edit.Reshape shape ? new Edit.Reshape(down(shape.node()), shape.isArray()) : edit);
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
