package dev.uncal.lang.internal.unql;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.function.Function;

/**
 * Reads a path edge by edge, from state 0. It accepts on edges rather than in states, since a match belongs to its last
 * edge.
 *
 * @param deterministic whether only a state's first move that fits is taken, and not each
 */
record Automaton(Vector<List<Move>> states, boolean deterministic) {
    /** On an edge that passes the step: whether a match ends there, and the state to go on in, if any can follow. */
    record Move(PathExpr.Step step, boolean accepts, Option<Integer> next) {}

    /** The subset construction, unless it needs too many states. Each state's last move is for any other label. */
    static Option<Automaton> deterministic(Positions path, int mostStates) {
        Numbering states = new Numbering(path);
        ArrayList<List<Move>> moves = new ArrayList<>();
        while (moves.size() < states.found.size()) {
            if (states.found.size() > mostStates) {
                return Option.none();
            }
            SortedSet<Integer> state = states.found.get(moves.size());
            List<PathExpr.Step> steps = state.toList().map(path::step);
            PathExpr.Step any =
                    new PathExpr.Step(List.empty(), true, steps.head().span());
            Move other = states.move(
                    any, state.filter(position -> path.step(position).negated()));
            List<Move> named = steps.flatMap(
                            step -> step.labels().map(label -> new PathExpr.Step(List.of(label), false, step.span())))
                    .distinctBy(PathExpr.Step::labels)
                    .map(step -> states.move(
                            step, state.filter(position -> passes(step.labels().head(), path.step(position)))))
                    .filter(move ->
                            move.accepts() != other.accepts() || !move.next().equals(other.next()));
            moves.add(named.append(other));
        }
        return Option.some(new Automaton(Vector.ofAll(moves), true));
    }

    /** At most one state per step, and one more. */
    static Automaton nondeterministic(Positions path) {
        Numbering states = new Numbering(path);
        ArrayList<List<Move>> moves = new ArrayList<>();
        while (moves.size() < states.found.size()) {
            // Later steps first, so that nearer matches come before deeper ones.
            List<Integer> positions = states.found.get(moves.size()).toList().reverse();
            moves.add(positions.map(position -> states.move(path.step(position), TreeSet.of(position))));
        }
        return new Automaton(Vector.ofAll(moves), false);
    }

    int acceptingMoves() {
        return states.flatMap(moves -> moves).count(Move::accepts);
    }

    Marker marker(int state) {
        return states.size() == 1 ? Marker.DEFAULT : Marker.of("s" + state);
    }

    /** The body of a {@code rec} that runs the automaton on the label, and makes this of each move. */
    Expr bodies(Name label, Function<Move, Expr> outcome, Span span) {
        return Core.sideBySide(
                states.toList()
                        .zipWithIndex((moves, state) -> Tuple.of(marker(state), body(moves, label, outcome, span))),
                span);
    }

    private Expr body(List<Move> moves, Name label, Function<Move, Expr> outcome, Span span) {
        if (!deterministic) {
            return Core.union(moves.map(move -> Core.when(Core.passes(label, move.step()), outcome.apply(move))), span);
        }
        return moves.init().foldRight(outcome.apply(moves.last()), (move, otherwise) -> {
            return Core.choose(Core.passes(label, move.step()), outcome.apply(move), otherwise);
        });
    }

    private static boolean passes(Label label, PathExpr.Step step) {
        return step.labels().exists(named -> Relation.EQUAL.holds(label, named)) != step.negated();
    }

    /** The states met so far. */
    private static final class Numbering {
        private final Positions path;
        private final ArrayList<SortedSet<Integer>> found = new ArrayList<>();
        private final Object2IntOpenHashMap<List<Integer>> numbers = new Object2IntOpenHashMap<>();

        Numbering(Positions path) {
            this.path = path;
            number(path.first());
        }

        Move move(PathExpr.Step step, SortedSet<Integer> passed) {
            SortedSet<Integer> next = TreeSet.ofAll(passed.toList().flatMap(path::after));
            return new Move(step, passed.exists(path::isLast), Option.when(!next.isEmpty(), () -> number(next)));
        }

        private int number(SortedSet<Integer> state) {
            return numbers.computeIfAbsent(state.toList(), unseen -> {
                found.add(state);
                return found.size() - 1;
            });
        }
    }
}
