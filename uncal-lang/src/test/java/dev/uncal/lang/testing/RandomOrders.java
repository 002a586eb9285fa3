package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import java.util.Random;

/**
 * Queries with {@code order by}, {@code limit} and indexes, and sources for them. The sources are trees and each path has
 * one length, so the order and the number of rows are fixed, which for {@link RandomQueries} they are not.
 */
public final class RandomOrders {
    private static final List<String> KEYS = List.of("a", "b");

    private final Random random;
    private int names;

    private RandomOrders(Random random) {
        this.random = random;
    }

    /** A map of arrays of records, whose fields hold values or such arrays again, or are missing. */
    public static Graph source(Random random) {
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, new RandomOrders(random).map(builder, 2));
        return builder.build();
    }

    public static String next(Random random) {
        RandomOrders orders = new RandomOrders(random);
        return random.nextInt(6) == 0 ? orders.update() : orders.select("$db", 1);
    }

    private int map(GraphBuilder builder, int depth) {
        int node = builder.addNode();
        for (String key : KEYS.filter(any -> !oneIn(8))) {
            int below = builder.addNode();
            builder.addEdge(node, Label.symbol(key), below);
            if (depth == 2 || (depth == 1 && oneIn(3))) {
                for (int left = random.nextInt(3 * depth); left > 0; left--) {
                    builder.addEdge(below, Label.ELEMENT, map(builder, depth - 1));
                }
            } else {
                builder.addEdge(below, pick(RandomGraphs.VALUES), builder.addNode());
            }
        }
        return node;
    }

    private String update() {
        String head = elements() + (oneIn(2) ? "" : "." + (oneIn(2) ? key() : elements())) + " -> $g";
        return pick(List.of("remove #", "delete #", "replace # by {new}", "extend # with {new}"))
                        .replace("#", head) + " in $db";
    }

    private String select(String source, int depth) {
        String row = "$r" + ++names;
        String value = "$v" + names;
        String label = "$l" + names;
        String from = depth > 0 && oneIn(4) ? "{a: (" + select(source, 0) + ")}" : source;
        String where = "{" + elements() + ": " + row + "} in " + from + ", {" + label + ": " + value + "} in " + row
                + (oneIn(2) ? ", " + label + " = " + pick(KEYS) : "")
                + (oneIn(5) ? ", {" + elements() + ": {}} in $db" : "");
        String template = switch (random.nextInt(6)) {
            case 0 -> "{" + label + ": " + value + "}";
            case 1 -> "{[]: " + value + ", []: " + label + "}";
            case 2 -> depth > 0 ? "{[]: (" + select(row, 0) + ")}" : "{[]: " + value + "}";
            default -> "{[]: " + row + "}";
        };
        List<String> keys = List.fill(
                random.nextInt(3),
                () -> pick(List.of(value, value, label, row, "string(" + value + ")")) + (oneIn(3) ? " desc" : ""));
        return "select " + (oneIn(5) ? "distinct " : "") + template + " where " + where
                + (keys.isEmpty() ? "" : keys.mkString(" order by ", ", ", ""))
                + (oneIn(2) ? " limit " + random.nextInt(5) : "");
    }

    private String elements() {
        return key() + "." + (oneIn(3) ? "[" + (random.nextInt(5) - 2) + "]" : "[]");
    }

    private String key() {
        return pick(List.of("a", "_", "(a|b)", "!b"));
    }

    private <T> T pick(List<T> choices) {
        return RandomGraphs.pick(random, choices);
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }
}
