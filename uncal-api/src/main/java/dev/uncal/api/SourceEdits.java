package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.SpanningTree;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Finds the path and the place of each edit to a source. */
final class SourceEdits {
    /** The labels above a node, nearest first, and the nearest that stands in the text. */
    private record Above(List<Label> labels, Option<Span> place) {
        static final Above ROOT = new Above(List.empty(), Option.none());

        Above then(Label label, Option<Span> at) {
            return label.equals(Label.EPSILON) ? this : new Above(labels.prepend(label), at.orElse(place));
        }
    }

    private final Source source;
    private final Graph graph;
    private final SpanningTree tree;
    /** The first insertion that leads to each new node. */
    private final Map<Integer, Edit.Insert> entries = new HashMap<>();

    private SourceEdits(Source source, Seq<Edit> edits) {
        this.source = source;
        this.graph = source.graph();
        this.tree = SpanningTree.ofHolders(source);
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert
                    && insert.target() >= graph.nodeCount()
                    && insert.source() != insert.target()) {
                entries.putIfAbsent(insert.target(), insert);
            }
        }
    }

    static Seq<SourceEdit> of(Source source, Seq<Edit> edits) {
        return edits.isEmpty() ? List.empty() : edits.map(new SourceEdits(source, edits)::describe);
    }

    private SourceEdit describe(Edit edit) {
        Above found;
        if (edit instanceof Edit.Insert insert) {
            found = above(insert.source()).then(insert.label(), Option.none());
        } else if (edit instanceof Edit.Reshape reshape) {
            found = above(reshape.node());
        } else if (edit instanceof Edit.Annotate annotate) {
            found = above(annotate.node());
        } else {
            int edge = edit instanceof Edit.Rename rename ? rename.edge() : ((Edit.Delete) edit).edge();
            found = above(graph.source(edge)).then(graph.label(edge), source.placeOf(edge));
        }
        return new SourceEdit(edit, found.labels.reverse(), found.place);
    }

    private Above above(int node) {
        List<Edit.Insert> inserted = List.empty();
        int old = node;
        // New nodes may form a cycle, so no more steps are taken than there are of them.
        for (int left = entries.size(); left > 0 && entries.containsKey(old); left--) {
            Edit.Insert entry = Objects.requireNonNull(entries.get(old));
            inserted = inserted.prepend(entry);
            old = entry.source();
        }
        List<Integer> edges = List.empty();
        while (old < graph.nodeCount() && tree.entry(old) != SpanningTree.NONE) {
            edges = edges.prepend(tree.entry(old));
            old = graph.source(tree.entry(old));
        }
        Above found = edges.foldLeft(Above.ROOT, (path, edge) -> path.then(graph.label(edge), source.placeOf(edge)));
        return inserted.foldLeft(found, (path, insert) -> path.then(insert.label(), Option.none()));
    }
}
