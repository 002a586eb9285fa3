package dev.uncal.lang.format;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.function.Predicate;

/**
 * The edges of a tree that a program can reach, as a deterministic automaton over the labels on the path from the root.
 * The program has the same view of the tree without the others.
 */
public final class Reach {
    /** In place of a state: the edge is out of reach, and so is all below it. */
    public static final int SKIP = -1;

    /** In place of a state: the edge is in reach, and so is all below it. */
    public static final int ALL = -2;

    /** In place of a state: the edge is in reach, but nothing below it is. */
    public static final int END = -3;

    /** A path down from a node, as a test for each of its one or more labels. The tests have a text for people. */
    public record Witness(Seq<Predicate<Label>> steps) {
        @Override
        public String toString() {
            return steps.mkString(".");
        }
    }

    /**
     * Where each label leads from one state.
     *
     * @param witnesses if there are any, a node that has none of these paths is out of reach, and so is the edge to it
     */
    public record State(Map<Label, Integer> named, int otherwise, Seq<Witness> witnesses) {
        public State {
            named = LinkedHashMap.ofEntries(named.filterValues(next -> next != otherwise));
        }
    }

    private final int start;
    private final Vector<State> states;
    private final java.util.List<Object2IntOpenHashMap<Label>> moves;

    public Reach(int start, Seq<State> states) {
        this.start = start;
        this.states = states.toVector();
        this.moves = states.map(Reach::movesOf).toJavaList();
    }

    private static Object2IntOpenHashMap<Label> movesOf(State state) {
        Object2IntOpenHashMap<Label> moves = new Object2IntOpenHashMap<>(state.named.toJavaMap());
        moves.defaultReturnValue(state.otherwise);
        return moves;
    }

    /** The state of the root, which is never {@link #SKIP}. */
    public int start() {
        return start;
    }

    /** The states by number, from 0. */
    public Seq<State> states() {
        return states;
    }

    /** The state below an edge with this label. */
    public int next(int state, Label label) {
        return state >= 0 ? moves.get(state).getInt(label) : state == ALL ? ALL : SKIP;
    }

    /** False if no edge is in reach from this state, so that a reader need not decode a label to ask. */
    public static boolean leadsOn(int state) {
        return state != SKIP && state != END;
    }
}
