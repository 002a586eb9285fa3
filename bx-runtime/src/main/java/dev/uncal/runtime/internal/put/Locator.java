package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.ViewChange;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.diff.Order;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.draft.Subgraph;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;

/**
 * Finds the edits, which the user made to a base, in today's view. Where the source has changed meanwhile this is a
 * three-way merge: an edit is refused if the part that it touches has changed too.
 */
final class Locator {
    private final ViewChange change;
    private final Graph base;
    private final Graph today;
    private final Counterparts counterparts;
    private final Lazy<EditedGraph> edited;
    private final Lazy<SpanningTree> kept;
    private final ArrayList<Request> requests = new ArrayList<>();
    private final ArrayList<Request> reshapes = new ArrayList<>();
    private final ArrayList<Request> alreadyMade = new ArrayList<>();
    private final Int2ObjectMap<List<Edit.Insert>> insertedAt = new Int2ObjectOpenHashMap<>();
    private final java.util.Set<Edit> seen = new java.util.HashSet<>();

    private Locator(ViewChange change, Graph today) {
        this.change = change;
        this.base = change.base();
        this.today = today;
        counterparts = new Counterparts(base, today, change.order());
        edited = Lazy.of(() -> new EditedGraph(base, change.edits()));
        kept = Lazy.of(() -> new SpanningTree(edited.get().graph()));
    }

    static Located locate(ViewChange change, Graph today) {
        return new Locator(change, today).locate();
    }

    private Located locate() {
        Paths paths = new Paths(base);
        ArrayList<Edit> newParts = new ArrayList<>();
        Moves moves = new Moves(base, change.order() == Order.NONE ? List.empty() : change.edits());
        int number = 0;
        for (Edit edit : change.edits().filter(any -> !moves.isDeparture(any))) {
            boolean isPart = edit instanceof Edit.Reshape
                    || (edit instanceof Edit.Insert insert && insert.source() >= base.nodeCount());
            Option<Integer> moved = moves.movedBy(edit);
            Request request = new Request(
                    isPart ? number : ++number,
                    edit,
                    Lazy.of(() -> moved.isDefined() ? "move " + paths.ofEdge(moved.get()) : wording(edit, paths)),
                    change.places().apply(edit),
                    Option.none());
            if (moved.isDefined()) {
                move(request, (Edit.Insert) edit, moved.get());
            } else if (edit instanceof Edit.Reshape reshape) {
                reshapes.add(request.at(new Edit.Reshape(node(reshape.node(), request), reshape.isArray())));
            } else if (edit instanceof Edit.Rename rename) {
                rename(request, rename);
            } else if (edit instanceof Edit.Delete delete) {
                delete(request, delete);
            } else if (edit instanceof Edit.Insert insert && isPart) {
                newParts.add(new Edit.Insert(
                        node(insert.source(), request),
                        insert.label(),
                        node(insert.target(), request),
                        insert.after()));
            } else if (edit instanceof Edit.Insert insert) {
                insert(request, insert);
            }
        }
        return new Located(
                Vector.ofAll(requests),
                Vector.ofAll(newParts),
                counterparts.differ(),
                List.ofAll(alreadyMade),
                List.ofAll(reshapes));
    }

    private void rename(Request request, Edit.Rename rename) {
        List<Integer> edges = counterparts.ofEdge(rename.edge());
        if (edges.isEmpty()) {
            throw conflict(request, "it is no longer in the view");
        }
        for (int edge : edges) {
            if (today.label(edge).equals(rename.label())) {
                alreadyMade.add(request);
            } else if (today.label(edge).equals(base.label(rename.edge()))) {
                addOnce(request.at(new Edit.Rename(edge, rename.label())));
            } else {
                throw conflict(request, "it is now " + today.label(edge));
            }
        }
    }

    private void delete(Request request, Edit.Delete delete) {
        List<Integer> edges = counterparts.ofEdge(delete.edge());
        if (counterparts.differ()
                && counterparts.isChanged(delete.edge(), node -> !kept.get().reaches(node))) {
            throw conflict(request, "it is no longer as it was");
        }
        if (edges.isEmpty()) {
            alreadyMade.add(request);
        }
        edges.forEach(edge -> addOnce(request.at(new Edit.Delete(edge))));
    }

    private void move(Request request, Edit.Insert insert, int moved) {
        List<Integer> edges = counterparts.ofEdge(moved);
        if (edges.isEmpty()) {
            throw conflict(request, "it is no longer in the view");
        }
        for (int edge : edges) {
            counterparts
                    .ofGap(insert.source(), insert.after())
                    .find(gap -> gap.node() == today.source(edge))
                    .map(gap -> new Edit.Insert(gap.node(), insert.label(), today.target(edge), gap.after()))
                    .forEach(arrival -> addOnce(request.at(arrival).moving(edge)));
        }
    }

    private void insert(Request request, Edit.Insert insert) {
        List<Counterparts.Gap> gaps = counterparts.ofGap(insert.source(), insert.after());
        if (gaps.isEmpty()) {
            throw conflict(request, "that place is no longer in the view");
        }
        for (Counterparts.Gap gap : gaps) {
            List<Edit.Insert> earlier = insertedAt.getOrDefault(gap.node(), List.empty());
            if (gap.newEdges()
                    .exists(edge -> today.label(edge).equals(insert.label())
                            && content(insert).resembles(Subgraph.of(today, today.target(edge))))) {
                alreadyMade.add(request);
            } else if (!earlier.exists(other -> isSameEditOfAnotherCopy(insert, other))) {
                requests.add(request.at(
                        new Edit.Insert(gap.node(), insert.label(), node(insert.target(), request), gap.after())));
                insertedAt.put(gap.node(), earlier.prepend(insert));
            }
        }
    }

    /** A file may show one node twice, and the user may have edited both alike. */
    private boolean isSameEditOfAnotherCopy(Edit.Insert insert, Edit.Insert other) {
        return insert.source() != other.source()
                && insert.label().equals(other.label())
                && content(insert).resembles(content(other));
    }

    private void addOnce(Request request) {
        if (seen.add(request.edit())) {
            requests.add(request);
        }
    }

    private int node(int node, Request request) {
        if (node >= base.nodeCount()) {
            return node - base.nodeCount() + today.nodeCount();
        }
        return counterparts
                .ofGap(node, Edit.Insert.LAST)
                .headOption()
                .map(Counterparts.Gap::node)
                .getOrElseThrow(() -> conflict(request, "what it points to is no longer in the view"));
    }

    private Subgraph content(Edit.Insert insert) {
        return Subgraph.of(edited.get().graph(), insert.target());
    }

    private static Refused conflict(Request request, String reason) {
        return new Refused(request.cannot("the source has changed since this view was taken, and " + reason)
                .withHint("get a fresh view, and make this edit there"));
    }

    private String wording(Edit edit, Paths paths) {
        if (edit instanceof Edit.Rename rename) {
            return "rename " + paths.ofEdge(rename.edge()) + " to " + rename.label();
        } else if (edit instanceof Edit.Delete delete) {
            return "delete " + paths.ofEdge(delete.edge());
        } else if (edit instanceof Edit.Reshape reshape) {
            return "change " + (reshape.node() < base.nodeCount() ? paths.ofNode(reshape.node()) : "a new node")
                    + " to " + Reshaping.spell(reshape.isArray());
        }
        Edit.Insert insert = (Edit.Insert) edit;
        String where = insert.source() < base.nodeCount() ? " at " + paths.ofNode(insert.source()) : "";
        return "insert " + content(insert).describe(insert.label()) + where;
    }
}
