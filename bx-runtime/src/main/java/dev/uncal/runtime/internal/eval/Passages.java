package dev.uncal.runtime.internal.eval;

import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * For each edge that a primitive passed on as it was, where it found the original. The copy stands right in the
 * primitive's node, so the ε edges that tell a path's earlier steps must be looked for there.
 */
public final class Passages {
    /** An edge, and a node that reaches it through ε edges. */
    public record Leg(int node, int edge) {}

    /** A node and an edge for the row of a sort, and the same for the original. */
    private static final int LEGS = 4;

    /** The places in the store's stack of the copies that are not committed yet, and their legs. */
    private final IntArrayList pending = new IntArrayList();

    private final IntArrayList pendingLegs = new IntArrayList();

    /** In ascending order. */
    private final IntArrayList copies = new IntArrayList();

    private final IntArrayList legs = new IntArrayList();

    /** Outermost first. An edge that is no such copy has none. */
    public List<Leg> of(int edge) {
        int at = LEGS * Arrays.binarySearch(copies.elements(), 0, copies.size(), edge);
        return at < 0
                ? List.empty()
                : List.of(at, at + 2)
                        .map(leg -> new Leg(legs.getInt(leg), legs.getInt(leg + 1)))
                        .filter(leg -> leg.node() != Store.NONE);
    }

    void push(int place, int rows, int row, int holder, int original) {
        pending.add(place);
        pendingLegs.add(rows);
        pendingLegs.add(row);
        pendingLegs.add(holder);
        pendingLegs.add(original);
    }

    /** The edges from one place of the stack on have got their numbers. */
    void commit(int place, int firstEdge) {
        int from = pending.size();
        while (from > 0 && pending.getInt(from - 1) >= place) {
            from--;
        }
        if (from < pending.size()) {
            pending.subList(from, pending.size()).forEach(at -> copies.add(firstEdge + at - place));
            legs.addAll(pendingLegs.subList(LEGS * from, pendingLegs.size()));
            pending.size(from);
            pendingLegs.size(LEGS * from);
        }
    }
}
