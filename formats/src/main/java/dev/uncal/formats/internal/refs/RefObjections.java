package dev.uncal.formats.internal.refs;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.formats.internal.graph.EditIndex;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.formats.internal.graph.Members;
import io.vavr.control.Option;
import io.vavr.collection.Seq;
import dev.uncal.lang.diagnostic.Span;
/** The edits that no document with followed references can take, whatever its format. */
final class RefObjections {
    private RefObjections() {}

    static Option<Diagnostic> first(Joined joined, Seq<Edit> edits) {
        return edits.iterator().flatMap(edit -> outOfReach(joined, edit)).headOption().orElse(() -> spelledOut(joined, edits));
    }

    private static Option<Diagnostic> outOfReach(Joined joined, Edit edit) {
        Parts parts = joined.parts();
        if (edit instanceof Edit.Rename rename && joined.isPartOfReference(rename.edge())) {
            return Option.some(withoutFollowing(parts.placeOf(rename.edge()), "a $ref that is followed cannot be edited"));
        } else if (edit instanceof Edit.Rename rename) {
            return elsewhere(parts.ofEdge(rename.edge()), parts, rename.edge());
        } else if (edit instanceof Edit.Delete delete) {
            return elsewhere(parts.ofEdge(delete.edge()), parts, delete.edge());
        }
        int node = edit instanceof Edit.Insert insert ? insert.source() : ((Edit.Reshape) edit).node();
        if (node >= parts.nodeCount()) {
            return Option.none();
        }
        return elsewhere(parts.ofNode(node), parts, parts.degree(node) > 0 ? parts.firstEdge(node) : Members.NONE);
    }

    private static Option<Diagnostic> elsewhere(Part part, Parts parts, int edge) {
        if (part == parts.own()) {
            return Option.none();
        }
        String name = part.file().text().name();
        Option<Span> place = edge == Members.NONE ? Option.none() : parts.placeOf(edge);
        return Option.some(Diagnostic.at(place, "the edit falls in " + name + ", and a file that a $ref leads to is only read")
                .withHint("give " + name + " as the source to edit it"));
    }

    /** A reference that the edits spell out would read back as its target, which is another graph than they ask for. */
    private static Option<Diagnostic> spelledOut(Joined joined, Seq<Edit> edits) {
        Graph graph = joined.graph();
        EditIndex index = new EditIndex(graph, edits);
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
                return Option.some(withoutFollowing(place, "a $ref written by this edit would be followed, and not read back as text"));
            }
        }
        return Option.none();
    }

    private static boolean spells(Joined joined, EditIndex index, int source, Label label, int target) {
        Graph graph = joined.graph();
        if (label.equals(Refs.KEY)) {
            int edge = index.isOld(target) && joined.parts().degree(target) == 1 ? graph.firstEdge(target) : Members.NONE;
            return (edge != Members.NONE && !index.isDeleted(edge) && Address.of(index.label(edge)).isDefined())
                    || index.insertedFrom(target).stream().anyMatch(value -> Address.of(value.label()).isDefined());
        }
        return index.isOld(source)
                && Address.of(label).isDefined()
                && joined.parts().own().edgesIn().get().of(source).intStream()
                        .anyMatch(edge -> !index.isDeleted(edge) && index.label(edge).equals(Refs.KEY));
    }

    private static Diagnostic withoutFollowing(Option<Span> place, String message) {
        return Diagnostic.at(place, message).withHint("to edit a $ref as a string, leave out --follow-refs");
    }
}
