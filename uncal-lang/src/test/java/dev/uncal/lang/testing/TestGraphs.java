package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.StringJoiner;

/** Writes graphs down and shows them, without a parser or a file format. */
public final class TestGraphs {
    private TestGraphs() {}

    /**
     * A graph from lines: {@code "0 a 1"} is an edge, {@code "&x 0"} an input and {@code "1 &y"} an output marker. Nodes
     * keep their numbers, and so do edges that are listed node by node. Node 0 is the root unless an input is given.
     */
    public static Graph of(String... lines) {
        GraphBuilder builder = new GraphBuilder();
        builder.addNode();
        if (Arrays.stream(lines).noneMatch(line -> line.startsWith("&"))) {
            builder.setInput(Marker.DEFAULT, 0);
        }
        for (String line : lines) {
            String first = line.substring(0, line.indexOf(' '));
            String last = line.substring(line.lastIndexOf(' ') + 1);
            if (first.startsWith("&")) {
                builder.setInput(Marker.of(first), node(builder, last));
            } else if (last.startsWith("&")) {
                builder.addOutput(node(builder, first), Marker.of(last));
            } else {
                Label label = label(line.substring(first.length() + 1, line.lastIndexOf(' ')));
                builder.addEdge(node(builder, first), label, node(builder, last));
            }
        }
        return builder.build();
    }

    /** A label in its UnCAL spelling, without escapes. */
    public static Label label(String spelling) {
        if (spelling.startsWith("\"") || spelling.startsWith("`")) {
            String text = spelling.substring(1, spelling.length() - 1);
            return spelling.startsWith("`") ? Label.symbol(text) : Label.text(text);
        }
        if (spelling.matches("-?[0-9]+")) {
            return new Label.Int(new BigInteger(spelling));
        }
        return switch (spelling) {
            case "!" -> Label.EPSILON;
            case "null" -> Label.NULL;
            case "[]" -> Label.ELEMENT;
            case "true", "false" -> Label.of(Boolean.parseBoolean(spelling));
            default -> spelling.matches("-?[0-9].*") ? Label.of(Double.parseDouble(spelling)) : Label.symbol(spelling);
        };
    }

    /** A path of {@code length} edges with one label, and then one edge with another. */
    public static Graph chain(int length, Label link, Label last) {
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, builder.addNodes(length + 2));
        for (int node = 0; node <= length; node++) {
            builder.addEdge(node, node < length ? link : last, node + 1);
        }
        return builder.build();
    }

    /** The labels of a node's edges, in order. */
    public static List<Label> labels(Graph graph, int node) {
        return List.range(graph.firstEdge(node), graph.endEdge(node)).map(graph::label);
    }

    /** The lines that {@link #of} reads, joined by commas. */
    public static String show(Graph graph) {
        StringJoiner lines = new StringJoiner(", ");
        graph.inputs().forEach((marker, node) -> lines.add(marker + " " + node));
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                lines.add(node + " " + graph.label(edge) + " " + graph.target(edge));
            }
            for (Marker marker : graph.outputs(node)) {
                lines.add(node + " " + marker);
            }
        }
        return lines.toString();
    }

    private static int node(GraphBuilder builder, String number) {
        int node = Integer.parseInt(number);
        builder.addNodes(Math.max(0, node + 1 - builder.nodeCount()));
        return node;
    }
}
