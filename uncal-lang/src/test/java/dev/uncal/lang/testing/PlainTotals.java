package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.testing.PlainNode.Edge;
import dev.uncal.lang.testing.PlainNode.Traced;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;

/** The aggregates, for the oracles. All but {@code count} take ints only. */
final class PlainTotals {
    private PlainTotals() {}

    static PlainNode of(String function, PlainNode argument) {
        PlainNode result = new PlainNode();
        for (BigInteger total : total(function, argument.labelledEdges())) {
            result.edges.add(new Edge(Traced.constant(new Label.Int(total)), new PlainNode(), List.empty()));
        }
        return result;
    }

    private static Option<BigInteger> total(String function, List<Edge> edges) {
        if (function.equals("count")) {
            return Option.some(BigInteger.valueOf(edges.size()));
        }
        List<BigInteger> values = edges.flatMap(
                        edge -> label(edge) == Label.ELEMENT ? edge.target().labelledEdges() : List.of(edge))
                .map(edge -> ((Label.Int) label(edge)).value());
        return switch (function) {
            case "sum" -> Option.some(values.foldLeft(BigInteger.ZERO, BigInteger::add));
            case "min" -> values.min();
            case "max" -> values.max();
            default -> throw new IllegalArgumentException(function);
        };
    }

    private static Label label(Edge edge) {
        return edge.label().value().get();
    }
}
