package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** The edits that no document with followed references can take, whatever its format. */
final class RefObjections {
    private RefObjections() {}

    static Option<Diagnostic> first(FollowedGraph joined, Seq<Edit> edits) {
        return edits.iterator()
                .flatMap(edit -> outOfReach(joined, edit))
                .headOption()
                .orElse(() -> spelledOut(joined, edits));
    }

    private static Option<Diagnostic> outOfReach(FollowedGraph joined, Edit edit) {
        Graph graph = joined.graph();
        if (edit instanceof Edit.Rename rename) {
            int edge = rename.edge();
            return graph.label(edge) == Label.EPSILON
                    ? followed(joined, edge)
                    : readOnly(joined, graph.source(edge), edge);
        } else if (edit instanceof Edit.Delete delete) {
            return readOnly(joined, graph.source(delete.edge()), delete.edge());
        } else if (edit instanceof Edit.Insert insert && joined.isHidden(insert.target())) {
            return followed(joined, EdgeFinder.NONE);
        }
        int node = edit instanceof Edit.Insert insert ? insert.source() : ((Edit.Reshape) edit).node();
        if (node >= graph.nodeCount()) {
            return Option.none();
        }
        return readOnly(joined, node, joined.parts().degree(node) > 0 ? graph.firstEdge(node) : EdgeFinder.NONE);
    }

    private static Option<Diagnostic> readOnly(FollowedGraph joined, int node, int edge) {
        if (joined.parts().isOwnNode(node)) {
            return joined.isHidden(node) ? followed(joined, edge) : Option.none();
        }
        String name = joined.parts().ofNode(node).file().text().name();
        return Option.some(Diagnostic.at(
                        placeOf(joined, edge),
                        "the edit falls in " + name + ", and a file that a $ref leads to is only read")
                .withHint("give " + name + " as the source to edit it"));
    }

    private static Option<Diagnostic> followed(FollowedGraph joined, int edge) {
        return Option.some(withoutFollowing(placeOf(joined, edge), "a $ref that is followed cannot be edited itself"));
    }

    private static Option<Span> placeOf(FollowedGraph joined, int edge) {
        return edge == EdgeFinder.NONE ? Option.none() : joined.parts().placeOf(edge);
    }

    /** A reference that the edits spell out would read back as its target, which is another graph than they ask for. */
    private static Option<Diagnostic> spelledOut(FollowedGraph joined, Seq<Edit> edits) {
        Graph graph = joined.graph();
        Delta index = new Delta(graph, edits);
        for (Edit edit : edits) {
            boolean spells = false;
            Option<Span> place = Option.none();
            if (edit instanceof Edit.Rename rename) {
                int edge = rename.edge();
                spells = spells(joined, index, graph.source(edge), rename.label(), graph.target(edge));
                place = joined.parts().placeOf(edge);
            } else if (edit instanceof Edit.Insert insert) {
                spells = spells(joined, index, insert.source(), insert.label(), insert.target());
            }
            if (spells) {
                return Option.some(withoutFollowing(
                        place, "a $ref written by this edit would be followed, and not read back as text"));
            }
        }
        return Option.none();
    }

    private static boolean spells(FollowedGraph joined, Delta index, int source, Label label, int target) {
        Graph graph = joined.graph();
        if (label.equals(Refs.KEY)) {
            int edge = index.isOld(target) && joined.parts().degree(target) == 1
                    ? graph.firstEdge(target)
                    : EdgeFinder.NONE;
            return (edge != EdgeFinder.NONE
                            && !index.isDeleted(edge)
                            && RefAddress.of(index.label(edge)).isDefined())
                    || index.insertedFrom(target).stream()
                            .anyMatch(value -> RefAddress.of(value.label()).isDefined());
        }
        return index.isOld(source)
                && RefAddress.of(label).isDefined()
                && joined.parts()
                        .own()
                        .edgesIn()
                        .get()
                        .of(source)
                        .intStream()
                        .anyMatch(edge ->
                                !index.isDeleted(edge) && index.label(edge).equals(Refs.KEY));
    }

    private static Diagnostic withoutFollowing(Option<Span> place, String message) {
        return Diagnostic.at(place, message).withHint("to edit a $ref as a string, leave out --follow-refs");
    }
}
