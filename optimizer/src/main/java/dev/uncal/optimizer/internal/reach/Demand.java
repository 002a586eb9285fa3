package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.format.Reach;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.List;

/** What one use of a source node needs of it: a state of a nondeterministic automaton over labels. */
final class Demand {
    /** The node, and none of its edges. */
    static final Demand NODE = new Demand();

    /** Everything below the node. */
    static final Demand ALL = new Demand();

    /** The edges with these labels are needed, and so much of their targets; given witnesses, only where a target has one. */
    record Move(LabelChoice labels, Demand below, Set<Reach.Witness> witnesses) {}

    private final List<Move> moves = new ArrayList<>();
    private final Set<Reach.Witness> witnesses;

    Demand() {
        this(LinkedHashSet.empty());
    }

    Demand(Set<Reach.Witness> witnesses) {
        this.witnesses = witnesses;
    }

    void add(LabelChoice labels, Demand below) {
        moves.add(new Move(labels, below, witnesses));
    }

    List<Move> moves() {
        return moves;
    }
}
