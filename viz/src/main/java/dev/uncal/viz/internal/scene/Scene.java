package dev.uncal.viz.internal.scene;

import dev.uncal.lang.graph.Graph;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A graph, with what a picture should say about it. */
public record Scene(
        Graph graph, IntFunction<String> names, String title, Groups groups, IntFunction<Mark> marks, Focus focus) {
    public static Scene of(Graph graph, IntFunction<String> names) {
        return new Scene(graph, names, "", Groups.EMPTY, edge -> Mark.NONE, Focus.ALL);
    }

    public Scene titled(String text) {
        return new Scene(graph, names, text, groups, marks, focus);
    }

    public Scene grouped(Groups boxes) {
        return new Scene(graph, names, title, boxes, marks, focus);
    }

    public Scene marked(IntFunction<Mark> ofEdge) {
        return new Scene(graph, names, title, groups, ofEdge, focus);
    }

    public Scene focused(UnaryOperator<Focus> change) {
        return new Scene(graph, names, title, groups, marks, change.apply(focus));
    }

    /** Of a large graph, only what lies near the edges that are marked as changed. */
    public Scene nearChanges() {
        BitSet changed = new BitSet();
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> marks.apply(edge).tone().isChange())
                .forEach(changed::set);
        return focused(known -> known.around(graph, changed));
    }
}
