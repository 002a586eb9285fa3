package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.Arrays;

/** The edits that no document with followed references can take, whatever its format. */
final class RefObjections {
    private RefObjections() {}

    static Option<Diagnostic> first(FollowedGraph followed, Delta delta) {
        return delta.edits()
                .iterator()
                .flatMap(edit -> outOfReach(followed, edit))
                .headOption()
                .orElse(() -> spelledOut(followed, delta));
    }

    private static Option<Diagnostic> outOfReach(FollowedGraph followed, Edit edit) {
        Graph graph = followed.graph();
        if (edit instanceof Edit.Rename rename) {
            int edge = rename.edge();
            return graph.label(edge) == Label.EPSILON
                    ? notEditable(followed, edge)
                    : readOnly(followed, graph.source(edge), edge);
        } else if (edit instanceof Edit.Delete delete) {
            return readOnly(followed, graph.source(delete.edge()), delete.edge());
        } else if (edit instanceof Edit.Insert insert && followed.isHidden(insert.target())) {
            return notEditable(followed, EdgeFinder.NONE);
        }
        int node = edit instanceof Edit.Insert insert
                ? insert.source()
                : edit instanceof Edit.Annotate annotate ? annotate.node() : ((Edit.Reshape) edit).node();
        if (node >= graph.nodeCount()) {
            return Option.none();
        }
        return readOnly(followed, node, followed.files().degree(node) > 0 ? graph.firstEdge(node) : EdgeFinder.NONE);
    }

    private static Option<Diagnostic> readOnly(FollowedGraph followed, int node, int edge) {
        if (followed.files().first().hasNode(node)) {
            return followed.isHidden(node) ? notEditable(followed, edge) : Option.none();
        }
        String name = followed.files().ofNode(node).document().text().name();
        return Option.some(Diagnostic.at(
                        placeOf(followed, edge),
                        "the edit falls in " + name + ", and a file that a $ref leads to is only read")
                .withHint("give " + name + " as the source to edit it, alone or with the others"));
    }

    private static Option<Diagnostic> notEditable(FollowedGraph followed, int edge) {
        return Option.some(
                withoutFollowing(placeOf(followed, edge), "a $ref that is followed cannot be edited itself"));
    }

    private static Option<Span> placeOf(FollowedGraph followed, int edge) {
        return edge == EdgeFinder.NONE ? Option.none() : followed.files().placeOf(edge);
    }

    /** A reference that the edits spell out would read back as its target, which is another graph than they ask for. */
    private static Option<Diagnostic> spelledOut(FollowedGraph followed, Delta delta) {
        Graph graph = followed.graph();
        for (Edit edit : delta.edits()) {
            boolean spells = false;
            Option<Span> place = Option.none();
            if (edit instanceof Edit.Rename rename) {
                int edge = rename.edge();
                spells = spells(followed, delta, graph.source(edge), rename.label(), graph.target(edge));
                place = followed.files().placeOf(edge);
            } else if (edit instanceof Edit.Insert insert) {
                spells = spells(followed, delta, insert.source(), insert.label(), insert.target());
            }
            if (spells) {
                return Option.some(withoutFollowing(
                        place, "a $ref written by this edit would be followed, and not read back as text"));
            }
        }
        return Option.none();
    }

    private static boolean spells(FollowedGraph followed, Delta delta, int source, Label label, int target) {
        Graph graph = followed.graph();
        if (label.equals(Refs.KEY)) {
            int edge = delta.isOld(target) && followed.files().degree(target) == 1
                    ? graph.firstEdge(target)
                    : EdgeFinder.NONE;
            return (edge != EdgeFinder.NONE
                            && !delta.isDeleted(edge)
                            && RefAddress.of(delta.label(edge)).isDefined())
                    || delta.insertedFrom(target).stream()
                            .anyMatch(value -> RefAddress.of(value.label()).isDefined());
        }
        return delta.isOld(source)
                && RefAddress.of(label).isDefined()
                && Arrays.stream(followed.files().ofNode(source).edgesInto(source))
                        .anyMatch(edge ->
                                !delta.isDeleted(edge) && delta.label(edge).equals(Refs.KEY));
    }

    private static Diagnostic withoutFollowing(Option<Span> place, String message) {
        return Diagnostic.at(place, message).withHint("to edit a $ref as a string, leave out --follow-refs");
    }
}
