package dev.uncal.api;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import java.util.BitSet;

/** Checks that a caller's edits fit a graph, since the runtime trusts the edits that it finds itself. */
final class GivenEdits {
    private final Graph graph;
    private final BitSet changed = new BitSet();
    /** The old nodes, and the new ones so far. */
    private int nodeCount;

    private GivenEdits(Graph graph) {
        this.graph = graph;
        this.nodeCount = graph.nodeCount();
    }

    /** Throws an {@link IllegalArgumentException} for the first edit that does not fit. */
    static void check(Graph graph, Seq<Edit> edits) {
        edits.forEach(new GivenEdits(graph)::check);
    }

    private void check(Edit edit) {
        if (edit instanceof Edit.Rename rename) {
            checkEdge(edit, rename.edge());
            checkLabel(edit, rename.label());
        } else if (edit instanceof Edit.Delete delete) {
            checkEdge(edit, delete.edge());
        } else if (edit instanceof Edit.Reshape reshape) {
            checkNode(edit, reshape.node());
        } else if (edit instanceof Edit.Annotate annotate) {
            checkNode(edit, annotate.node());
        } else if (edit instanceof Edit.Insert insert) {
            checkNode(edit, insert.source());
            nodeCount += insert.target() == nodeCount ? 1 : 0;
            checkNode(edit, insert.target());
            checkLabel(edit, insert.label());
            int after = insert.after();
            require(
                    after == Edit.Insert.FIRST
                            || after == Edit.Insert.LAST
                            || (isEdge(after) && graph.source(after) == insert.source()),
                    edit,
                    "the edge that it follows must be an old one of the same node");
        }
    }

    private void checkEdge(Edit edit, int edge) {
        require(isEdge(edge), edit, "the view has no such edge");
        require(!changed.get(edge), edit, "an earlier edit changes the same edge");
        changed.set(edge);
    }

    private void checkNode(Edit edit, int node) {
        require(
                node >= 0 && node < nodeCount,
                edit,
                "there is no node " + node + "; the next new one is " + nodeCount
                        + ", and an insertion must lead to it first");
    }

    private static void checkLabel(Edit edit, Label label) {
        require(!label.equals(Label.EPSILON), edit, "a view has no ε edges");
    }

    private boolean isEdge(int edge) {
        return edge >= 0 && edge < graph.edgeCount();
    }

    private static void require(boolean holds, Edit edit, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(edit + ": " + problem);
        }
    }
}
