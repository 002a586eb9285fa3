package dev.uncal.runtime.internal.alias;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.runtime.internal.change.TextPart;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;

/**
 * A source in which some aliases lead to a node of their own, with the edges of the shared one. Its value is the same.
 * The copies come after the stored nodes and edges, so that to the stored source they are new nodes like any other.
 */
public final class DetachedSource implements Source {
    private final Source stored;
    private final Graph original;
    private final IntList aliases;
    private final IntList copiedEdges = new IntArrayList();
    private final Graph graph;

    /** @param aliases edges in ascending order */
    DetachedSource(Source stored, IntList aliases) {
        this.stored = stored;
        this.aliases = aliases;
        original = stored.graph();
        GraphBuilder builder = new GraphBuilder(original);
        builder.addNodes(original.nodeCount() + aliases.size());
        for (int edge = 0, next = 0; edge < original.edgeCount(); edge++) {
            boolean isDetached = next < aliases.size() && aliases.getInt(next) == edge;
            int target = isDetached ? original.nodeCount() + next++ : original.target(edge);
            builder.addEdge(original.source(edge), original.labelId(edge), target);
        }
        for (int copy = original.nodeCount(); copy < builder.nodeCount(); copy++) {
            for (int edge = original.firstEdge(storedNode(copy)); edge < original.endEdge(storedNode(copy)); edge++) {
                builder.addEdge(copy, original.labelId(edge), original.target(edge));
                copiedEdges.add(edge);
            }
        }
        original.inputs().forEach(builder::setInput);
        graph = builder.build();
    }

    /** The same change in the stored source's numbers: each alias goes, and a new value takes its place and its comments. */
    public Seq<Edit> toStored(Seq<Edit> edits) {
        Delta delta = new Delta(graph, edits);
        java.util.List<Edit> result = new ArrayList<>();
        for (int alias : aliases) {
            int copy = graph.target(alias);
            result.add(new Edit.Delete(alias));
            if (!delta.isDeleted(alias)) {
                TypedText text = delta.textOf(alias).over(stored.textOf(alias));
                result.add(new Edit.Insert(graph.source(alias), delta.label(alias), copy, alias, text));
            }
            for (int edge : delta.edgesOf(copy)) {
                boolean isKept = !delta.isNewEdge(edge) && !delta.isRenamed(edge);
                TypedText text = isKept ? delta.textOf(edge).over(valueTextOf(edge)) : delta.textOf(edge);
                result.add(new Edit.Insert(copy, delta.label(edge), delta.target(edge), Edit.Insert.LAST, text));
            }
        }
        return Vector.ofAll(result).appendAll(edits.reject(this::isOfCopy).map(this::withOwnComments));
    }

    /** The alias that leads to a node, if that is one of the copies. */
    public Option<Integer> aliasTo(int node) {
        return Option.when(isCopy(node), () -> aliasOf(node));
    }

    /** A copy has its original's spelling and tag. The comments are about the anchor's line, and stay there. */
    private TypedText valueTextOf(int edge) {
        boolean isAnchor = !stored.isAlias(aliasOf(graph.source(edge)));
        return TextPart.keeping(textOf(edge), part -> isAnchor || !part.isComment());
    }

    /** To the stored source, a copy that moves is a new value, which would have no comments. */
    private Edit withOwnComments(Edit edit) {
        return edit instanceof Edit.Insert insert && isCopy(insert.target())
                ? edit.withText(insert.text()
                        .over(stored.textOf(aliasOf(insert.target())).withoutSpelling()))
                : edit;
    }

    private boolean isOfCopy(Edit edit) {
        if (edit instanceof Edit.Insert insert) {
            return isCopy(insert.source());
        } else if (edit instanceof Edit.Rename rename) {
            return leadsToCopyOrLeavesOne(rename.edge());
        }
        return edit instanceof Edit.Delete delete && leadsToCopyOrLeavesOne(delete.edge());
    }

    private boolean leadsToCopyOrLeavesOne(int edge) {
        return isCopy(graph.source(edge)) || isCopy(graph.target(edge));
    }

    private boolean isCopy(int node) {
        return node >= original.nodeCount() && node < graph.nodeCount();
    }

    private int aliasOf(int copy) {
        return aliases.getInt(copy - original.nodeCount());
    }

    private int storedNode(int node) {
        return node < original.nodeCount() ? node : original.target(aliasOf(node));
    }

    @Override
    public Graph graph() {
        return graph;
    }

    /** What is in a copy stands where its alias does. */
    @Override
    public Option<Span> placeOf(int edge) {
        return stored.placeOf(edge < original.edgeCount() ? edge : aliasOf(graph.source(edge)));
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return edge < original.edgeCount() ? stored.inheritedAt(edge) : Option.none();
    }

    @Override
    public boolean hasArrays() {
        return stored.hasArrays();
    }

    @Override
    public boolean isArray(int node) {
        return stored.isArray(storedNode(node));
    }

    @Override
    public TypedText textOf(int edge) {
        return stored.textOf(edge < original.edgeCount() ? edge : copiedEdges.getInt(edge - original.edgeCount()));
    }

    @Override
    public TypedText textOfNode(int node) {
        return stored.textOfNode(storedNode(node));
    }

    @Override
    public Option<NodeType> rootType() {
        return stored.rootType();
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return stored.implied(toStored(delta.edits()));
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return stored.objection(toStored(delta.edits()));
    }
}
