package dev.uncal.runtime.internal.put;

import dev.uncal.lang.internal.edit.EditedGraph;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.diff.Order;
import dev.uncal.runtime.internal.diff.Pairing;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Guard;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.provenance.Origin;
import io.vavr.collection.HashSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/**
 * Finds renames that another edit has made needless. Moving a book to another room changes the floor beside it too, and
 * a user who edits both does not mean to move the old room.
 */
final class NeedlessRenames {
    private NeedlessRenames() {}

    /** The selection without the renames whose view edge now shows another source edge, if there are any. */
    static Option<Selection> drop(Evaluation today, Selection selection, Verdict.Ran verdict) {
        if (selection.choices().size() < 2
                || selection.draft().renamed().isEmpty()
                || !hasJoin(today.run().plan())) {
            return Option.none();
        }
        Int2ObjectMap<Selection.Choice> byViewEdge = new Int2ObjectOpenHashMap<>();
        selection
                .choices()
                .filter(choice -> choice.task().turn().compareTo(Task.Turn.SOLVED) <= 0)
                .forEach(choice ->
                        byViewEdge.put(DefaultLaw.edgeOf(choice.task().request().edit()), choice));
        EditedGraph wanted = new EditedGraph(
                today.view(),
                Vector.ofAll(byViewEdge.values())
                        .map(choice -> choice.task().request().edit())
                        .appendAll(verdict.comparison().echoes()));
        Pairing pairing = Pairing.of(wanted.graph(), verdict.after().view(), Pairing.Mode.CAUTIOUS, Order.NONE);
        IntSet moved = new IntOpenHashSet();
        IntSet shown = new IntOpenHashSet();
        for (int edge = 0; edge < pairing.unfolded().edgeCount(); edge++) {
            Selection.Choice choice = byViewEdge.get(wanted.origin(pairing.leftEdge(edge)));
            if (choice != null && pairing.rightEdge(edge) != Pairing.NONE) {
                Origin now = verdict.after().originOf(pairing.rightEdge(edge));
                choice.way()
                        .touched()
                        .forEach(renamed -> (now.reads(read -> verdict.changed().origin(read) == renamed)
                                        ? shown
                                        : moved)
                                .add((int) renamed));
            }
        }
        moved.removeAll(shown);
        return Option.when(!moved.isEmpty(), () -> selection.withoutRenames(HashSet.ofAll(moved)));
    }

    private static boolean hasJoin(Plan plan) {
        return plan.makers().stream().anyMatch(maker -> maker instanceof Code.Branch branch && joins(branch.guard()));
    }

    private static boolean joins(Guard guard) {
        if (guard instanceof Guard.Not not) {
            return joins(not.operand());
        } else if (guard instanceof Guard.And and) {
            return joins(and.left()) || joins(and.right());
        } else if (guard instanceof Guard.Or or) {
            return joins(or.left()) || joins(or.right());
        } else if (guard instanceof Guard.Compare compare) {
            return !(compare.left() instanceof LabelCode.Constant) && !(compare.right() instanceof LabelCode.Constant);
        }
        return guard instanceof Guard.Bisimilar;
    }
}
