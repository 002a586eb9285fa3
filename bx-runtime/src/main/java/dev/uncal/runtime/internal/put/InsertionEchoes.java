package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.draft.Subgraph;
import io.vavr.collection.Set;

/** Tells whether all that a new view has beyond the expected one is an insertion or a move showing again in another place. */
record InsertionEchoes(Selection selection, Graph expected, Evaluation after, EditedGraph changed) {
    boolean explain(GraphDiff extras) {
        Moves moves = new Moves(extras.base(), extras.edits());
        boolean reorders = selection.choices().exists(choice -> choice.task() instanceof MoveTask);
        Set<Integer> filled = selection
                .choices()
                .map(Selection.Choice::task)
                .filter(task -> task.request().edit() instanceof Edit.Insert)
                .map(task -> asked(task).source())
                .toSet();
        return extras.sameMarkers()
                && extras.edits().zipWithIndex().forAll(entry -> {
                    if (moves.isDeparture(entry._1())) {
                        return true;
                    } else if (entry._1() instanceof Edit.Insert arrival
                            && moves.movedBy(arrival).isDefined()) {
                        return reorders && !filled.contains(extras.baseNodes().applyAsInt(arrival.source()));
                    }
                    return entry._1() instanceof Edit.Insert insert
                            && (insert.source() >= extras.base().nodeCount()
                                    || isEcho(
                                            extras.results().getInt(entry._2()),
                                            extras.baseNodes().applyAsInt(insert.source())));
                });
    }

    /** It must be copied or computed from a new source edge, or be built from one and equal what the user inserted. */
    private boolean isEcho(int edge, int parent) {
        boolean showsNewLabel = after.originOf(edge).reads(source -> changed.origin(source) < 0);
        return after.anyWitness(edge, witness -> {
            if (changed.origin(witness) >= 0) {
                return false;
            }
            int newEdge = selection.draft().graph().edgeCount() + ~changed.origin(witness);
            if (newEdge >= selection.draft().edgeCount()) {
                return true; // The format added it, as it adds a reference's opposite.
            }
            Edit.Insert asked = asked(selection.ownerOf(newEdge).task());
            return asked.source() != parent && (showsNewLabel || repeats(edge, asked));
        });
    }

    private static Edit.Insert asked(Task task) {
        return (Edit.Insert) task.request().edit();
    }

    private boolean repeats(int edge, Edit.Insert asked) {
        Graph view = after.view();
        return view.label(edge).equals(asked.label())
                && Subgraph.of(view, view.target(edge)).resembles(Subgraph.of(expected, asked.target()));
    }
}
