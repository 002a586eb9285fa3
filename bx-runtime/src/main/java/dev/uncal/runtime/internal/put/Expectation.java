package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.provenance.Origin;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The view that the default law wants: today's, with the chosen edits, each also made wherever its source shows again. */
final class Expectation {
    private final Evaluation today;
    private final Draft draft;
    private final Int2ObjectMap<Edit> byEdge = new Int2ObjectAVLTreeMap<>();
    private final ArrayList<Edit> insertions = new ArrayList<>();
    private final ArrayList<Edit> echoes = new ArrayList<>();

    Expectation(Evaluation today, Selection selection, Seq<Edit> implied, Deletions deletions) {
        this.today = today;
        Moves moves = new Moves(selection.draft().graph(), selection.draft().edits());
        draft = implied.foldLeft(
                selection.draft().keeping(edge -> moves.isDeparture(new Edit.Delete(edge))), Expectation::withImplied);
        for (Selection.Choice choice : selection.choices()) {
            Edit edit = choice.task().request().edit();
            if (edit instanceof Edit.Insert) {
                insertions.addAll(choice.task().request().edits().asJava());
            } else {
                byEdge.put(edgeOf(edit), edit);
            }
        }
        // A deletion that is not chosen yet may go with one that is.
        for (int edge : deletions.requested()) {
            if (byEdge.containsKey(edge) || today.anyWitness(edge, draft.deleted()::contains)) {
                byEdge.put(edge, new Edit.Delete(edge));
            }
        }
        deletions
                .requested()
                .filter(edge -> byEdge.containsKey((int) edge))
                .flatMap(deletions::twinsOf)
                .forEach(twin -> echo(new Edit.Delete(twin)));
        followLabels();
        followSwitches(selection);
        followImpliedDeletions(implied);
    }

    private static Draft withImplied(Draft draft, Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            return draft.rename(rename.edge(), rename.label());
        }
        return edit instanceof Edit.Delete delete ? draft.delete(delete.edge()) : draft;
    }

    /** What the format takes along with a deleted edge is part of that deletion, and so is all that was built from it. */
    private void followImpliedDeletions(Seq<Edit> implied) {
        BitSet gone = new BitSet();
        implied.filter(Edit.Delete.class::isInstance).forEach(edit -> gone.set(edgeOf(edit)));
        for (int edge = 0; !gone.isEmpty() && edge < today.view().edgeCount(); edge++) {
            if (today.anyWitness(edge, gone::get)) {
                echo(new Edit.Delete(edge));
            }
        }
    }

    /** In the numbers of today's view. */
    Seq<Edit> edits() {
        return Vector.ofAll(byEdge.values()).appendAll(insertions);
    }

    /** The edits that the user did not make. */
    Seq<Edit> echoes() {
        return Vector.ofAll(echoes);
    }

    private void followLabels() {
        BitSet changed = new BitSet();
        draft.renamed().keySet().addAll(draft.deleted()).forEach(changed::set);
        for (int edge = 0; !changed.isEmpty() && edge < today.view().edgeCount(); edge++) {
            Origin origin = today.originOf(edge);
            if (origin.reads(changed::get)) {
                follow(edge, origin);
            }
        }
    }

    private void follow(int edge, Origin origin) {
        if (origin.reads(draft.deleted()::contains)) {
            echo(new Edit.Delete(edge));
            return;
        }
        try {
            Label label = origin.value(draft::label);
            if (!label.equals(today.view().label(edge))) {
                echo(new Edit.Rename(edge, label));
            }
        } catch (LabelFault fault) {
            // The new run did not fail, so this edge is gone from it, and the comparison will say so.
        }
    }

    /** A source edge that took another branch does so wherever the same constant was built from it. */
    private void followSwitches(Selection selection) {
        Graph source = draft.graph();
        Int2ObjectMap<SwitchTask> byOwnEdge = new Int2ObjectOpenHashMap<>();
        Int2ObjectMap<SwitchTask> byNodeAbove = new Int2ObjectOpenHashMap<>();
        for (Selection.Choice choice : selection.choices()) {
            if (choice.task() instanceof SwitchTask task) {
                for (int edge : choice.way().touched()) {
                    boolean isWitness = today.anyWitness(task.rename().edge(), witness -> witness == edge);
                    (isWitness ? byOwnEdge : byNodeAbove).put(isWitness ? edge : source.source(edge), task);
                }
            }
        }
        for (int edge = 0;
                byOwnEdge.size() + byNodeAbove.size() > 0 && edge < today.view().edgeCount();
                edge++) {
            int shown = edge;
            today.anyWitness(
                    edge,
                    witness -> followSwitch(shown, byOwnEdge.get(witness))
                            || followSwitch(shown, byNodeAbove.get(source.target(witness))));
        }
    }

    private boolean followSwitch(int edge, @Nullable SwitchTask task) {
        if (task == null
                || !(SwitchTask.firstLeaf(today.originOf(edge)) instanceof Origin.Constant own)
                || !task.constant().exists(constant -> constant.span().equals(own.span()))) {
            return false;
        }
        echo(new Edit.Rename(edge, task.rename().label()));
        return true;
    }

    private void echo(Edit edit) {
        if (byEdge.putIfAbsent(edgeOf(edit), edit) == null) {
            echoes.add(edit);
        }
    }

    static int edgeOf(Edit edit) {
        return edit instanceof Edit.Rename rename ? rename.edge() : ((Edit.Delete) edit).edge();
    }
}
