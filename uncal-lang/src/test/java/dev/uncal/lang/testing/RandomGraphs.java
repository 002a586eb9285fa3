package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.function.Supplier;

/** Small graphs with cycles, shared nodes and duplicate edges. The same seed gives the same graph. */
public final class RandomGraphs {
    static final List<Label> SYMBOLS =
            List.of("a", "a", "a", "b", "b", "c", "d").map(Label::symbol);
    static final List<Label> VALUES = List.of(
                    "0", "1", "2", "7", "1.0", "2.5", "\"x\"", "\"xy\"", "\"a\"", "true", "null")
            .map(TestGraphs::label);

    private RandomGraphs() {}

    /** A source: one root that reaches every node, no output markers, no ε, at most 6 nodes and 10 edges. */
    public static Graph next(Random random) {
        return connected(random, () -> label(random)).build();
    }

    /** As {@link #next}, but about a quarter of the edges are ε. */
    public static Graph withEpsilon(Random random) {
        return connected(random, () -> random.nextInt(4) == 0 ? Label.EPSILON : label(random))
                .build();
    }

    /** Any graph of up to so many nodes, with ε edges, markers and unreachable parts. Few labels make nodes alike. */
    public static Graph withMarkers(Random random, int maxNodes) {
        GraphBuilder builder = new GraphBuilder();
        int nodes = 1 + random.nextInt(maxNodes);
        builder.setInput(Marker.DEFAULT, builder.addNodes(nodes));
        List<Label> labels = List.of("a", "a", "!", "b", "!", "!")
                .take(1 + random.nextInt(6))
                .map(TestGraphs::label);
        for (int left = nodes / 2 + random.nextInt(2 * nodes); left > 0; left--) {
            int source = random.nextInt(nodes);
            int target = random.nextInt(4) == 0 ? random.nextInt(nodes) : source + 1 + random.nextInt(3);
            builder.addEdge(source, pick(random, labels), Math.min(target, nodes - 1));
        }
        if (random.nextInt(4) == 0) {
            builder.setInput(Marker.of("x"), random.nextInt(nodes));
        }
        while (random.nextInt(3) == 0) {
            builder.addOutput(random.nextInt(nodes), Marker.of(random.nextBoolean() ? "y" : "z"));
        }
        return builder.build();
    }

    /** Mostly one of the symbols a to d, else a number, a string, true or null. */
    public static Label label(Random random) {
        return pick(random, random.nextInt(4) == 0 ? VALUES : SYMBOLS);
    }

    /** The same value, with nodes unfolded, and edges repeated, shuffled and led through ε. */
    public static Graph bisimilarVariant(Graph graph, Random random) {
        GraphBuilder builder = new GraphBuilder();
        List<List<Integer>> copies = List.fill(graph.nodeCount(), () -> List.fill(oneOrTwo(random), builder::addNode));
        graph.inputs().forEach((marker, node) -> builder.setInput(marker, pick(random, copies.get(node))));
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int copy : copies.get(node)) {
                List<Integer> edges = List.range(graph.firstEdge(node), graph.endEdge(node))
                        .flatMap(edge -> List.fill(oneOrTwo(random), edge));
                for (int edge : shuffled(random, edges)) {
                    int target = pick(random, copies.get(graph.target(edge)));
                    builder.addEdge(detour(builder, copy, random), graph.label(edge), target);
                }
                graph.outputs(node).forEach(marker -> builder.addOutput(detour(builder, copy, random), marker));
                if (random.nextInt(8) == 0) {
                    builder.addEdge(copy, Label.EPSILON, pick(random, copies.get(node)));
                }
            }
        }
        return builder.build();
    }

    static <T> T pick(Random random, Seq<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static <T> List<T> shuffled(Random random, List<T> elements) {
        ArrayList<T> copy = new ArrayList<>(elements.asJava());
        Collections.shuffle(copy, random);
        return List.ofAll(copy);
    }

    private static GraphBuilder connected(Random random, Supplier<Label> labels) {
        GraphBuilder builder = new GraphBuilder();
        int nodes = random.nextInt(20) == 0 ? 1 : 2 + random.nextInt(5);
        builder.setInput(Marker.DEFAULT, builder.addNodes(nodes));
        for (int node = 1; node < nodes; node++) {
            builder.addEdge(random.nextInt(node), labels.get(), node);
        }
        for (int left = random.nextInt(6); left > 0; left--) {
            builder.addEdge(random.nextInt(nodes), labels.get(), random.nextInt(nodes));
        }
        return builder;
    }

    private static int oneOrTwo(Random random) {
        return random.nextInt(5) == 0 ? 2 : 1;
    }

    /** The node, or now and then a new one that it reaches by ε. */
    private static int detour(GraphBuilder builder, int node, Random random) {
        if (random.nextInt(6) != 0) {
            return node;
        }
        int behind = builder.addNode();
        builder.addEdge(node, Label.EPSILON, behind);
        return behind;
    }
}
