package dev.uncal.runtime.internal.change;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.merge.Arrivals;
import dev.uncal.runtime.internal.merge.Counterparts;
import dev.uncal.runtime.internal.merge.Namesakes;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;

/** Which of the edits to a base today's view has had too. They need not be made, and stand in the way of no others. */
public final class CommonEdits {
    private final Counterparts counterparts;
    private final Graph base;
    private final Vector<Edit> edits;
    private final Moves moves;
    private final Lazy<EditedGraph> edited;
    private final Arrivals arrivals;
    private final Lazy<Namesakes> todayNames;
    private final Lazy<Namesakes> editedNames;
    private final Lazy<Map<Edit, Integer>> results = Lazy.of(this::findResults);
    private final HashSet<Replacement> renamings = new HashSet<>();
    private final HashSet<Tuple2<Edit.Insert, Integer>> insertions = new HashSet<>();
    private final BitSet newNodes = new BitSet();
    private final HashMap<Integer, Boolean> orders = new HashMap<>();

    /** {@code edited} is the base with the change's edits. */
    public CommonEdits(Counterparts counterparts, ViewChange change, Moves moves, Lazy<EditedGraph> edited) {
        this.counterparts = counterparts;
        edits = change.edits().toVector();
        this.moves = moves;
        this.edited = edited;
        base = counterparts.base();
        arrivals = new Arrivals(counterparts.today(), edited.map(EditedGraph::graph));
        boolean hasMaps = change.order() == Order.REPEATS && change.metamodel().isEmpty();
        todayNames = Lazy.of(() -> new Namesakes(counterparts.today(), counterparts.clues(), hasMaps));
        editedNames = edited.map(after -> new Namesakes(after.graph(), counterparts.clues(), hasMaps));
        if (counterparts.differ()) {
            edits.forEach(this::compare);
        }
    }

    /** Whether the edits give a record the name that it has today. */
    public boolean hasRenaming(Replacement record) {
        return renamings.contains(record);
    }

    /** Whether this node of today's view has gained what the edit inserts. */
    public boolean hasInsertion(Edit.Insert insert, int node) {
        return insertions.contains(Tuple.of(insert, node));
    }

    /** Whether a gap's node has gained a record that is known by the same name as the one that the edit inserts. */
    public boolean hasNamesake(Edit.Insert insert, Counterparts.Gap gap) {
        return !gap.newEdges().isEmpty()
                && results.get()
                        .get(insert)
                        .flatMap(editedNames.get()::nameOf)
                        .flatMap(name -> todayNames.get().find(gap.node(), name))
                        .exists(counterparts::isGained);
    }

    /** Whether a node of the edited base lies in an insertion that today's view has too. */
    public boolean hasNewNode(int node) {
        return newNodes.get(node);
    }

    /** Whether a new edge of today's view is one that the edits insert. */
    public boolean isInserted(int edge) {
        return arrivals.isClaimed(edge);
    }

    /** Whether the old edges of a base node stand today in the order that the edits give them. */
    public boolean hasOrder(int node) {
        return counterparts.differ() && orders.computeIfAbsent(node, this::isInEditedOrder);
    }

    /** The edge of the edited base that each insertion gives. */
    private Map<Edit, Integer> findResults() {
        EditedGraph after = edited.get();
        return Iterator.range(0, after.graph().edgeCount())
                .filter(edge -> after.origin(edge) < 0)
                .toMap(edge -> edits.get(~after.origin(edge)), edge -> edge);
    }

    private void compare(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            counterparts
                    .replacementsAround(rename.edge())
                    .filter(record -> record.oldName().equals(base.label(rename.edge()))
                            && record.newName().equals(rename.label()))
                    .forEach(renamings::add);
        } else if (edit instanceof Edit.Insert insert && moves.movedBy(insert).isEmpty()) {
            compareInsertion(insert);
        }
    }

    private void compareInsertion(Edit.Insert insert) {
        if (insert.source() >= base.nodeCount()) {
            newNodes.set(insert.target(), newNodes.get(insert.source()));
            return;
        }
        for (Counterparts.Gap gap : counterparts.ofGap(insert.source(), insert.after())) {
            if (arrivals.claim(gap, insert.label(), insert.target()).isDefined()) {
                insertions.add(Tuple.of(insert, gap.node()));
                newNodes.set(insert.target());
            }
        }
    }

    private boolean isInEditedOrder(int node) {
        Graph after = edited.get().graph();
        List<Integer> partners = List.range(after.firstEdge(node), after.endEdge(node))
                .map(edited.get()::origin)
                .flatMap(origin -> origin >= 0 ? Option.some(origin) : moves.movedBy(edits.get(~origin)))
                .filter(edge -> base.source(edge) == node)
                .flatMap(edge -> counterparts.ofEdge(edge).headOption());
        return partners.equals(partners.sorted());
    }
}
