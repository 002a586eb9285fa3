package dev.uncal.viz.internal.scene;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.SpanningTree;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Shows a graph before and after some edits in one picture. */
public final class Changes {
    private Changes() {}

    /** The new graph, and the deleted edges beside it. What only those lead to counts as deleted too. */
    public static Scene of(Graph before, IntFunction<String> names, Seq<Edit> edits, Predicate<Edit> isRefused) {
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
        return Scene.of(graph, node -> node < before.nodeCount() ? names.apply(node) : "")
                .marked(edge -> {
                    int origin = both.origin(edge);
                    Option<Edit> edit = origin < 0 ? Option.some(shown.get(~origin)) : Option.of(byOrigin.get(origin));
                    Tone tone = edit.map(made -> isRefused.test(made) ? Tone.REFUSED : toneOf(made))
                            .getOrElse(() -> left.reaches(graph.source(edge)) ? Tone.PLAIN : Tone.REMOVED);
                    return new Mark(
                            tone, edit.filter(Edit.Rename.class::isInstance).map(rename -> before.label(origin)));
                });
    }

    private static Tone toneOf(Edit edit) {
        if (edit instanceof Edit.Rename) {
            return Tone.RENAMED;
        }
        return edit instanceof Edit.Delete ? Tone.REMOVED : Tone.ADDED;
    }
}
