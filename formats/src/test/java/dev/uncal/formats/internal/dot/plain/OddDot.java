package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files that use the whole language, laid out carelessly. */
record OddDot(Random random, String operator) {
    static String file(Random random) {
        boolean directed = random.nextInt(4) > 0;
        OddDot odd = new OddDot(random, directed ? "->" : "--");
        return "// head\n" + odd.pick("", "", "", "strict ") + (directed ? "digraph" : "graph") + odd.pick("", " G ")
                + odd.body(0) + " /* tail */";
    }

    private String body(int depth) {
        return IntStream.range(0, random.nextInt(depth == 0 ? 9 : 4))
                .mapToObj(i ->
                        statement(depth) + pick(" ", ";", "; ", "\n  ", ";\r\n\t", " // note }\n", "\n  // above\n  "))
                .collect(Collectors.joining("", "{" + gap(), "}"));
    }

    private String statement(int depth) {
        return switch (random.nextInt(depth < 2 ? 10 : 8)) {
            case 0 -> pick("node", "edge", "graph") + gap() + list();
            case 1 -> attribute();
            case 2, 3 -> node() + pick("", "", "", ", " + node()) + pick("", list());
            case 8, 9 -> subgraph(depth);
            default ->
                IntStream.range(0, 2 + random.nextInt(3) / 2 * random.nextInt(3))
                                .mapToObj(i -> end(depth))
                                .collect(Collectors.joining(gap() + operator + gap()))
                        + pick("", list(), list() + list());
        };
    }

    private String end(int depth) {
        return switch (random.nextInt(depth < 2 ? 14 : 12)) {
            case 0 -> node() + pick(":p", ":p:n", ":\"q\"");
            case 1 -> node() + "," + node();
            case 2, 3 -> "{" + node() + " " + node() + "}";
            case 12 -> subgraph(depth);
            default -> node();
        };
    }

    private String subgraph(int depth) {
        return pick("", "subgraph ", "subgraph s", "subgraph cluster_1 ", "subgraph \"t\"") + body(depth + 1);
    }

    private String list() {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> attribute() + pick(" ", ", ", ",", ";\n", " /* c */ "))
                .collect(Collectors.joining("", pick("[", " [ "), pick("", attribute()) + "]"));
    }

    private String attribute() {
        return pick("color", "label", "\"shape\"", "name", "color", "label", "tailport")
                + pick("=", " = ")
                + pick("x", "2", "\"y\"", "\"\"", "<<i>z</i>>", "\"u\" + \"v\"");
    }

    private String node() {
        return pick("a", "b", "\"a\"", "c", "d", "\"e f\"", "7", "<h>");
    }

    private String gap() {
        return pick("", " ", " ", " ", "\n  ", " /* c */ ");
    }

    private String pick(String... choices) {
        return Samples.pick(random, List.of(choices));
    }
}
