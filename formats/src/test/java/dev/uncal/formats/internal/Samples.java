package dev.uncal.formats.internal;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random graphs and edits, and short ways to read and show documents. */
public final class Samples {
    public static final List<Label> LABELS = List.of(
            Label.symbol("a"),
            Label.symbol("b"),
            Label.symbol(""),
            Label.symbol("1"),
            Label.symbol("1.5"),
            Label.symbol("true"),
            Label.symbol("null"),
            Label.symbol("[]"),
            Label.symbol("!"),
            Label.symbol("node"),
            Label.symbol("`x`"),
            Label.symbol("\"q\""),
            Label.symbol("SS(B)"),
            Label.symbol("if"),
            Label.symbol("U"),
            Label.symbol("a\\"),
            Label.text(""),
            Label.text("say \"hi\""),
            Label.text("c:\\new\\"),
            Label.text("two\nlines\r\n\\\n"),
            Label.text("é 日本 😀"),
            Label.text("/* // (*"),
            Label.of(7),
            Label.of(-7),
            Label.of(1.0),
            Label.of(-2.5e-20),
            Label.of(true),
            Label.NULL,
            Label.ELEMENT,
            Label.EPSILON);

    private Samples() {}

    public static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** With cycles, sharing, ε edges, and sometimes further input and output markers. */
    public static Graph graph(Random random) {
        GraphBuilder builder = new GraphBuilder();
        int nodes = 1 + random.nextInt(9);
        builder.addNodes(nodes);
        for (int edges = random.nextInt(2 * nodes + 1); edges > 0; edges--) {
            builder.addEdge(random.nextInt(nodes), pick(random, LABELS), random.nextInt(nodes));
        }
        builder.setInput(random.nextInt(5) == 0 ? Marker.of("x") : Marker.DEFAULT, 0);
        List<Marker> markers =
                Stream.of("&", "&x", "&x&y", "&n1", "&n0").map(Marker::of).toList();
        while (random.nextInt(3) == 0) {
            builder.setInput(pick(random, markers), random.nextInt(nodes));
        }
        while (random.nextInt(3) == 0) {
            builder.addOutput(random.nextInt(nodes), pick(random, markers));
        }
        return builder.build();
    }

    /** Any mix of edits to the edges that have a place in the text. */
    public static Seq<Edit> edits(Random random, Source source) {
        Graph graph = source.graph();
        Vector<Edit> edits = Vector.empty();
        int nodes = graph.nodeCount();
        for (int count = 1 + random.nextInt(5); count > 0; count--) {
            int edge = graph.edgeCount() == 0 ? -1 : random.nextInt(graph.edgeCount());
            int kind = edge < 0 || source.placeOf(edge).isEmpty() ? 2 : random.nextInt(4);
            if (kind == 0) {
                edits = edits.append(new Edit.Rename(edge, pick(random, LABELS)));
            } else if (kind == 1) {
                edits = edits.append(new Edit.Delete(edge));
            } else {
                int from = kind == 3 ? graph.source(edge) : random.nextInt(nodes);
                int after = kind == 3 ? edge : pick(random, List.of(Edit.Insert.FIRST, Edit.Insert.LAST));
                int to = random.nextInt(3) > 0 ? nodes++ : random.nextInt(nodes);
                edits = edits.append(new Edit.Insert(from, pick(random, LABELS), to, after));
            }
        }
        return edits;
    }

    public static StoredGraph read(String format, String text) {
        return read(format, text, ReadSettings.DEFAULT);
    }

    public static StoredGraph read(String format, String text, ReadSettings settings) {
        return Formats.INSTALLED.named(format).read("in." + format, text.getBytes(StandardCharsets.UTF_8), settings);
    }

    public static String write(String format, Graph graph) {
        StringBuilder out = new StringBuilder();
        try {
            Formats.INSTALLED.named(format).write(graph, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** The first edge that carries a symbol. */
    public static int edge(Source source, String symbol) {
        Graph graph = source.graph();
        return IntStream.range(0, graph.edgeCount())
                .filter(edge -> graph.label(edge).equals(Label.symbol(symbol)))
                .findFirst()
                .orElseThrow();
    }

    /** A new leaf beside the edge that carries a symbol. */
    public static Edit insertAfter(Source source, String symbol, String label) {
        int edge = edge(source, symbol);
        return new Edit.Insert(
                source.graph().source(edge), Label.symbol(label), source.graph().nodeCount(), edge);
    }

    public static String patched(StoredGraph document, Edit... edits) {
        return document.patch(Vector.of(edits)).text().text();
    }

    /** Deletes an edge, and inserts it again as the last of a node. */
    public static Edit[] move(Source source, int edge, int to) {
        Graph graph = source.graph();
        return new Edit[] {
            new Edit.Delete(edge), new Edit.Insert(to, graph.label(edge), graph.target(edge), Edit.Insert.LAST)
        };
    }

    /** Some moves of the edges that have a place in the text, among other edits. */
    public static Seq<Edit> moves(Random random, Source source) {
        Graph graph = source.graph();
        Seq<Edit> edits = random.nextBoolean() ? edits(random, source) : Vector.empty();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (random.nextInt(4) == 0 && source.placeOf(edge).isDefined()) {
                int to = random.nextBoolean() ? graph.source(edge) : random.nextInt(graph.nodeCount());
                edits = edits.appendAll(Vector.of(move(source, edge, to)));
            }
        }
        return edits;
    }
}
