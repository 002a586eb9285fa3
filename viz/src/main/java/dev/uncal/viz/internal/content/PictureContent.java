package dev.uncal.viz.internal.content;

import dev.uncal.lang.graph.Graph;
import dev.uncal.viz.scene.Highlight;
import dev.uncal.viz.scene.NodeGroups;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A graph, with what a picture should say about it. */
public record PictureContent(
        Graph graph,
        IntFunction<String> names,
        String title,
        NodeGroups groups,
        IntFunction<Highlight> marks,
        Focus focus) {
    public static PictureContent of(Graph graph, IntFunction<String> names) {
        return new PictureContent(graph, names, "", NodeGroups.EMPTY, edge -> Highlight.NONE, Focus.ALL);
    }

    public PictureContent titled(String text) {
        return new PictureContent(graph, names, text, groups, marks, focus);
    }

    public PictureContent grouped(NodeGroups boxes) {
        return new PictureContent(graph, names, title, boxes, marks, focus);
    }

    public PictureContent marked(IntFunction<Highlight> ofEdge) {
        return new PictureContent(graph, names, title, groups, ofEdge, focus);
    }

    public PictureContent focused(UnaryOperator<Focus> change) {
        return new PictureContent(graph, names, title, groups, marks, change.apply(focus));
    }

    /** Of a large graph, only what lies near the edges that are marked as changed. */
    public PictureContent nearChanges() {
        BitSet changed = new BitSet();
        IntStream.range(0, graph.edgeCount())
                .filter(edge -> marks.apply(edge).status().isChange())
                .forEach(changed::set);
        return focused(known -> known.around(graph, changed));
    }
}
