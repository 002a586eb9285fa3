package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;

/** Edits of documents that have keys and arrays. */
public final class RandomEdits {
    private RandomEdits() {}

    /** Deletions, insertions, moves and new values, as far as the document has no objection. */
    public static Seq<Edit> of(Random random, StoredGraph document) {
        Graph graph = document.graph();
        Seq<Edit> edits = Vector.empty();
        for (int tries = 1 + random.nextInt(8); tries > 0; tries--) {
            int node = random.nextInt(graph.nodeCount());
            int edge = graph.edgeCount() == 0 ? -1 : random.nextInt(graph.edgeCount());
            int degree = graph.endEdge(node) - graph.firstEdge(node);
            int after = degree > 0 && random.nextBoolean()
                    ? graph.firstEdge(node) + random.nextInt(degree)
                    : -1 - random.nextInt(2);
            Label label = document.isArray(node) ? Label.ELEMENT : Label.symbol("new" + tries);
            int fresh = new EditedGraph(graph, edits).graph().nodeCount();
            Seq<Edit> more = switch (edge < 0 ? 0 : random.nextInt(5)) {
                case 0 ->
                    Vector.of(
                            new Edit.Insert(node, label, fresh, after),
                            new Edit.Insert(
                                    fresh,
                                    Samples.pick(random, List.of(Label.ELEMENT, label, Label.of(5))),
                                    fresh + 1,
                                    Edit.Insert.LAST));
                case 1 -> Vector.of(new Edit.Delete(edge));
                case 2 -> Vector.of(new Edit.Delete(edge), new Edit.Insert(node, label, graph.target(edge), after));
                case 3 -> Vector.of(new Edit.Insert(node, label, graph.target(edge), after));
                default -> Vector.of(new Edit.Rename(edge, Samples.pick(random, List.of(Label.text("t\n"), label))));
            };
            edits = document.objection(edits.appendAll(more)).isEmpty() ? edits.appendAll(more) : edits;
        }
        return edits;
    }
}
