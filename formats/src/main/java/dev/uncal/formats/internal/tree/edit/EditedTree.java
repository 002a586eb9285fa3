package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A delta read as a tree: each node's shape, and its edges in order. Nothing is built before it is asked for. */
public final class EditedTree<T extends ParsedTree> {
    private final T original;
    private final Graph graph;
    private final Delta delta;

    public EditedTree(T original, Delta delta) {
        this.original = original;
        this.graph = original.graph();
        this.delta = delta;
    }

    public static <T extends ParsedTree> EditedTree<T> unedited(T tree) {
        return new EditedTree<>(tree, new Delta(tree.graph(), Vector.empty()));
    }

    public T original() {
        return original;
    }

    public Delta delta() {
        return delta;
    }

    /** Whether the node's own edges or shape are edited. */
    public boolean isEdited(int node) {
        return delta.touched().contains(node);
    }

    /** Where the node's old edges begin. A new node has none. */
    public int firstEdge(int node) {
        return delta.isOld(node) ? graph.firstEdge(node) : 0;
    }

    public int endEdge(int node) {
        return delta.isOld(node) ? graph.endEdge(node) : 0;
    }

    public TreeEdge link(int edge) {
        return new TreeEdge(delta.label(edge), delta.target(edge), edge, delta.isNewEdge(edge));
    }

    /** All edges of a node, in order. */
    public List<TreeEdge> links(int node) {
        return links(delta.edgesOf(node));
    }

    /** The new edges after an old one, or at {@link Edit.Insert#FIRST} or {@link Edit.Insert#LAST}. */
    public List<TreeEdge> insertedAfter(int node, int place) {
        return links(delta.newEdgesAfter(node, place));
    }

    /** The renamed edges of a node, and then its new ones. */
    public List<TreeEdge> changedLinks(int node) {
        IntList edges = new IntArrayList(delta.changedAt(node));
        edges.addAll(delta.newEdgesAt(node));
        return links(edges);
    }

    private List<TreeEdge> links(IntList edges) {
        List<TreeEdge> links = new ArrayList<>(edges.size());
        for (int edge : edges) {
            if (!delta.isDeleted(edge)) {
                links.add(link(edge));
            }
        }
        return links;
    }

    public IntList deletedAt(int node) {
        IntList deleted = new IntArrayList();
        for (int edge : delta.changedAt(node)) {
            if (delta.isDeleted(edge)) {
                deleted.add(edge);
            }
        }
        return deleted;
    }

    /** The edge that leads to a node in the text, if only one can; else {@link ParsedTree#NONE}. */
    int oldEdgeInto(int node) {
        return delta.isOld(node) ? original.edgeInto(node) : ParsedTree.NONE;
    }

    /** The same edge, unless it is deleted. */
    int keptEdgeInto(int node) {
        int edge = oldEdgeInto(node);
        return delta.isDeleted(edge) ? ParsedTree.NONE : edge;
    }

    /** The label of one of a node's edges, an unchanged one if it has any; of a scalar, its value. An empty node has none. */
    public @Nullable Label anyLabel(int node) {
        IntSet changed = delta.changedAt(node);
        if (delta.unchangedAt(node) > 0) {
            int edge = graph.firstEdge(node);
            while (changed.contains(edge)) {
                edge++;
            }
            return graph.label(edge);
        }
        int edge = delta.anyEdge(node);
        return edge == Delta.NONE ? null : delta.label(edge);
    }

    public Label valueOf(int scalar) {
        return Objects.requireNonNull(anyLabel(scalar));
    }

    /** What was typed for a value: for a scalar, on its edge. */
    public TypedText textOf(int node) {
        return shape(node) == NodeShape.SCALAR ? delta.textOf(delta.anyEdge(node)) : delta.textOfNode(node);
    }

    public NodeShape shape(int node) {
        Label label = delta.unchangedAt(node) > 0 ? graph.label(graph.firstEdge(node)) : anyLabel(node);
        if (label != null) {
            return NodeShape.of(label);
        }
        return delta.isArray(node, delta.isOld(node) && original.isArray(node)) ? NodeShape.ARRAY : NodeShape.MAP;
    }

    /** Where a node stands; for a new one, the old node that it hangs from. */
    public Span placeOf(int node) {
        IntSet seen = new IntOpenHashSet();
        int at = node;
        while (!delta.isOld(at) && seen.add(at) && !delta.insertedInto(at).isEmpty()) {
            at = delta.insertedInto(at).get(0).source();
        }
        return original.placeOfNode(delta.isOld(at) ? at : ParsedTree.ROOT);
    }
}
