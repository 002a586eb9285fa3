package dev.uncal.viz.internal.content;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.viz.scene.EdgeStatus;
import dev.uncal.viz.scene.Highlight;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Shows a graph before and after some edits in one picture. */
public final class HighlightedEdits {
    private HighlightedEdits() {}

    /** The new graph, and the deleted edges beside it. What only those lead to counts as deleted too. */
    public static PictureContent of(
            Graph before, IntFunction<String> names, Seq<Edit> edits, Predicate<Edit> isRefused) {
        Vector<Edit> shown = Vector.ofAll(edits.filter(edit -> !(edit instanceof Edit.Delete)));
        EditedGraph both = new EditedGraph(before, shown);
        Graph graph = both.graph();
        Int2ObjectMap<Edit> byOrigin = new Int2ObjectOpenHashMap<>();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Rename rename) {
                byOrigin.put(rename.edge(), edit);
            } else if (edit instanceof Edit.Delete delete) {
                byOrigin.put(delete.edge(), edit);
            }
        }
        SpanningTree left = new SpanningTree(graph, edge -> !(byOrigin.get(both.origin(edge)) instanceof Edit.Delete));
        return PictureContent.of(graph, node -> node < before.nodeCount() ? names.apply(node) : "")
                .marked(edge -> {
                    int origin = both.origin(edge);
                    Option<Edit> edit = origin < 0 ? Option.some(shown.get(~origin)) : Option.of(byOrigin.get(origin));
                    EdgeStatus status = edit.map(made -> isRefused.test(made) ? EdgeStatus.REFUSED : statusOf(made))
                            .getOrElse(() -> left.reaches(graph.source(edge)) ? EdgeStatus.PLAIN : EdgeStatus.REMOVED);
                    return new Highlight(
                            status,
                            edit.filter(Edit.Rename.class::isInstance).map(rename -> before.label(origin)),
                            edit);
                });
    }

    private static EdgeStatus statusOf(Edit edit) {
        if (edit instanceof Edit.Rename) {
            return EdgeStatus.RENAMED;
        }
        return edit instanceof Edit.Delete ? EdgeStatus.REMOVED : EdgeStatus.ADDED;
    }
}
