package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** A JSON tree as the edits leave it. A node may have several edges into it by now: the text gets a copy for each. */
public final class JsonRevision {
    private final JsonTree tree;
    private final Vector<Edit> edits;
    private final Delta index;
    private final EditedGraph edited;
    private final Graph graph;
    private final BitSet changed = new BitSet();

    /** The edits must have passed {@link JsonObjections}. */
    public JsonRevision(JsonTree tree, Seq<Edit> edits) {
        this.tree = tree;
        this.edits = edits.toVector();
        this.index = new Delta(tree.graph(), edits);
        this.edited = new EditedGraph(tree.graph(), this.edits);
        this.graph = edited.graph();
        for (int touched : index.touched()) {
            for (int node = touched; isOld(node) && !changed.get(node); node = tree.parent(node)) {
                changed.set(node);
            }
        }
    }

    Graph graph() {
        return graph;
    }

    boolean isOld(int node) {
        return index.isOld(node);
    }

    /** Whether the node's old text still says all that there is to say. */
    boolean isIntact(int node) {
        return isOld(node) && !changed.get(node) && !tree.isLeaf(node);
    }

    JsonKind kindOf(int node) {
        if (graph.firstEdge(node) < graph.endEdge(node)) {
            return JsonKind.of(graph.label(graph.firstEdge(node)));
        }
        return index.isArray(node, isOld(node) && tree.isArray(node)) ? JsonKind.ARRAY : JsonKind.OBJECT;
    }

    /** The number that an edge had before, or a negative one if it is new. */
    int origin(int edge) {
        return edited.origin(edge);
    }

    /** What a new edge follows, as in {@link Edit.Insert#after}. */
    int after(int edge) {
        return ((Edit.Insert) edits.get(~origin(edge))).after();
    }

    /** Whether the node is an old member or element that has lost its place. */
    boolean isMoved(int node) {
        return isOld(node) && node != JsonTree.ROOT && !tree.isLeaf(node) && index.isDeleted(tree.edgeInto(node));
    }

    /** How many edges the text will have, counted in linear time and only as far as just above a bound. */
    public long unfoldedEdges(long bound) {
        long cap = Math.min(bound, Integer.MAX_VALUE) + 1;
        long[] sizes = new long[graph.nodeCount()];
        BitSet entered = new BitSet();
        IntArrayList work = IntArrayList.of(JsonTree.ROOT);
        while (!work.isEmpty()) {
            int node = work.popInt();
            if (node < 0) {
                for (int edge = graph.firstEdge(~node); edge < graph.endEdge(~node); edge++) {
                    sizes[~node] = Math.min(cap, sizes[~node] + 1 + sizes[graph.target(edge)]);
                }
            } else if (!entered.get(node)) {
                entered.set(node);
                work.add(~node);
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    work.add(graph.target(edge));
                }
            }
        }
        return sizes[JsonTree.ROOT];
    }

    /** Whether a tree is this one unfolded: the same edges in the same order, and arrays in the same places. */
    public boolean isHeldBy(JsonTree read) {
        Graph other = read.graph();
        int[] partners = new int[other.nodeCount()];
        for (int node = 0; node < other.nodeCount(); node++) {
            int partner = partners[node];
            int shift = graph.firstEdge(partner) - other.firstEdge(node);
            if (other.endEdge(node) + shift != graph.endEdge(partner)
                    || (read.isArray(node) != (kindOf(partner) == JsonKind.ARRAY) && !read.isLeaf(node))) {
                return false;
            }
            for (int edge = other.firstEdge(node); edge < other.endEdge(node); edge++) {
                if (!other.label(edge).equals(graph.label(edge + shift))) {
                    return false;
                }
                partners[other.target(edge)] = graph.target(edge + shift);
            }
        }
        return true;
    }
}
