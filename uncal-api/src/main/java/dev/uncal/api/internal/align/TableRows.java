package dev.uncal.api.internal.align;

import dev.uncal.formats.internal.table.view.PairedRows;
import dev.uncal.formats.internal.table.view.RowPairing;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;

/** Pairs the rows of two tables as the records of any edited view are paired, so declared keys count here too. */
record TableRows(Clues clues) implements RowPairing {
    @Override
    public PairedRows pair(Graph before, Graph after) {
        int root = after.root().get();
        int first = after.firstEdge(root);
        int[] partners = Pairing.none(after.endEdge(root) - first);
        Pairing pairing = Pairing.of(before, after, Pairing.Mode.AS_EDITED, Order.REPEATS, clues);
        Graph paired = pairing.unfolded();
        int top = paired.root().get();
        for (int edge = paired.firstEdge(top); edge < paired.endEdge(top); edge++) {
            if (pairing.rightEdge(edge) != Pairing.NONE) {
                partners[pairing.rightEdge(edge) - first] = edge - paired.firstEdge(top);
            }
        }
        PairedRows rows = new PairedRows(partners);
        pairing.replacements()
                .filter(renamed -> after.source(renamed.after()) == root)
                .forEach(renamed -> rows.markRenamed(renamed.after() - first));
        return rows;
    }
}
