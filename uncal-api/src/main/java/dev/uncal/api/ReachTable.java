package dev.uncal.api;

import dev.uncal.lang.format.Reach;
import io.vavr.collection.Seq;

/** Writes a program's reach as comments, one line for each state. */
final class ReachTable {
    private ReachTable() {}

    static String of(Reach reach) {
        String heading = switch (reach.start()) {
            case Reach.ALL -> "a get may need all of the source";
            case Reach.END -> "a get needs no edge of the source";
            default -> "a get needs only the edges of the source that these states lead along, from 1 at the root";
        };
        return reach.states()
                .zipWithIndex((state, index) -> "  " + nameOf(index) + witnessesOf(state) + ": " + movesOf(state))
                .prepend("Reach: " + heading)
                .map(OptimizerComments::comment)
                .mkString();
    }

    private static String witnessesOf(Reach.State state) {
        return state.witnesses().isEmpty() ? "" : state.witnesses().mkString(", only with ", " or ", "");
    }

    private static String movesOf(Reach.State state) {
        Seq<String> named = state.named().map(move -> move._1() + " -> " + nameOf(move._2()));
        boolean goesOn = state.otherwise() != Reach.SKIP || named.isEmpty();
        return (goesOn ? named.append("_ -> " + nameOf(state.otherwise())) : named).mkString(", ");
    }

    private static String nameOf(int state) {
        return switch (state) {
            case Reach.SKIP -> "skip";
            case Reach.ALL -> "all";
            case Reach.END -> "end";
            default -> Integer.toString(state + 1);
        };
    }
}
