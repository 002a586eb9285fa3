package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.List;
import java.util.Random;

/** A source in the making, and the dice that shape it. */
final class GeneratedGraph {
    private final GraphBuilder builder = new GraphBuilder();
    private final int root = builder.addNode();
    private final Random random;

    GeneratedGraph(long seed) {
        random = new Random(seed);
        builder.setInput(Marker.DEFAULT, root);
    }

    int root() {
        return root;
    }

    int edgeCount() {
        return builder.edgeCount();
    }

    /** Adds an edge to a new node, and gives that node. */
    int child(int parent, String feature) {
        int child = builder.addNode();
        link(parent, feature, child);
        return child;
    }

    void link(int from, String feature, int to) {
        builder.addEdge(from, Label.symbol(feature), to);
    }

    void value(int owner, String feature, Label value) {
        builder.addEdge(child(owner, feature), value, builder.addNode());
    }

    void text(int owner, String feature, String value) {
        value(owner, feature, Label.text(value));
    }

    /** Both bounds are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    Graph finish() {
        return builder.build();
    }
}
