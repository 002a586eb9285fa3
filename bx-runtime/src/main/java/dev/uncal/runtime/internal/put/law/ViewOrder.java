package dev.uncal.runtime.internal.put.law;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.diff.Moves;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Reruns.Rerun;
import dev.uncal.runtime.internal.shape.SortedNodes;
import io.vavr.Lazy;
import io.vavr.control.Option;
import java.util.BitSet;

/**
 * Where a new view must have the expected order: in the format's sequences, but not where the program sorts.
 *
 * @param checksMoves whether the put moves something, which must show wherever the source has a say in the order
 * @param isTable whether the root's elements may come in any order
 */
record ViewOrder(Order sequences, boolean checksMoves, boolean isTable) {
    /** How a new view differs from the expected one, if it does. */
    Option<Lazy<GraphDiff>> differences(Graph expected, Rerun found) {
        if (sequences.agree(expected, found.any().view())) {
            return Option.none();
        }
        Lazy<GraphDiff> all =
                Lazy.of(() -> GraphDiff.byStructure(expected, found.traced().view(), Pairing.Mode.BY_VALUE, sequences));
        if (!isTable && !found.any().run().plan().sorts()) {
            return Option.some(all);
        }
        GraphDiff rest = withoutSorting(all.get(), found.traced());
        boolean onlySorted = rest.edits().isEmpty() && !all.get().edits().isEmpty() && rest.sameMarkers();
        return Option.when(!onlySorted, () -> Lazy.of(() -> rest));
    }

    /** Without the moves that a sort made in the view of a run, and those of a table's rows. */
    GraphDiff withoutSorting(GraphDiff diff, Evaluation after) {
        boolean sorts = after.run().plan().sorts();
        if (!isTable && !sorts) {
            return diff;
        }
        SortedNodes sorted = new SortedNodes(after);
        Moves moves = new Moves(diff.base(), diff.edits());
        BitSet resorted = new BitSet();
        diff.edits().forEachWithIndex((edit, index) -> {
            for (int edge : moves.movedBy(edit)) {
                int node = after.view().source(diff.results().getInt(index));
                if (((Edit.Insert) edit).source() == diff.base().source(edge)
                        && ((Edit.Insert) edit).label().equals(diff.base().label(edge))
                        && ((isTable && after.view().root().contains(node))
                                || (sorts
                                        && (checksMoves
                                                ? sorted.isWhollySorted(node)
                                                : sorted.isPartlySorted(node))))) {
                    resorted.set(edge);
                }
            }
        });
        return diff.without((edit, result) -> edit instanceof Edit.Delete delete
                ? resorted.get(delete.edge())
                : moves.movedBy(edit).exists(resorted::get));
    }
}
