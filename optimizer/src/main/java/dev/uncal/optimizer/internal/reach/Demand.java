package dev.uncal.optimizer.internal.reach;

import java.util.ArrayList;
import java.util.List;

/** What one use of a source node needs of it: a state of a nondeterministic automaton over labels. */
final class Demand {
    /** The node, and none of its edges. */
    static final Demand NODE = new Demand();

    /** Everything below the node. */
    static final Demand ALL = new Demand();

    /** The edges with these labels are needed, and so much of their targets. */
    record Move(LabelChoice labels, Demand below) {}

    private final List<Move> moves = new ArrayList<>();

    void add(LabelChoice labels, Demand below) {
        moves.add(new Move(labels, below));
    }

    List<Move> moves() {
        return moves;
    }
}
