package dev.uncal.formats.internal.tree.edit;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;

/** Which old text a patch can use again, in a format that cannot share a node and writes a copy for each edge into it. */
public final class TextReuse {
    private final EditedTree<?> edits;
    private final Delta delta;
    private final IntSet changed = new IntOpenHashSet();

    /** The edits must have passed the {@link TreeRules}. It throws if the copies would pass the limit on edges. */
    public TextReuse(EditedTree<?> edits, Limits limits) {
        this.edits = edits;
        this.delta = edits.delta();
        boolean hasCopies = false;
        for (int touched : delta.touched()) {
            int node = touched;
            while (changed.add(node) && edits.oldEdgeInto(node) != ParsedTree.NONE) {
                node = delta.before().source(edits.oldEdgeInto(node));
            }
            for (Edit.Insert insert : delta.insertedFrom(touched)) {
                hasCopies |= delta.insertedInto(insert.target()).size() > 1
                        || edits.keptEdgeInto(insert.target()) != ParsedTree.NONE;
            }
        }
        if (hasCopies) {
            limits.checkEdges(unfoldedEdges(delta.after(), limits.maxEdges()));
        }
    }

    /** Whether the node's old text still says all that there is to say. */
    public boolean isIntact(int node) {
        return delta.isOld(node) && !changed.contains(node) && !isLeaf(node);
    }

    /** The deleted edge of an old member or element that has lost its place; else {@link ParsedTree#NONE}. */
    public int movedFrom(int node) {
        int edge = edits.oldEdgeInto(node);
        return delta.isDeleted(edge) && !isLeaf(node) ? edge : ParsedTree.NONE;
    }

    /** The node below a scalar's edge has no text of its own. */
    private boolean isLeaf(int node) {
        int edge = edits.oldEdgeInto(node);
        return edge != ParsedTree.NONE && NodeShape.of(delta.before().label(edge)) == NodeShape.SCALAR;
    }

    /** How many edges the text will have, counted in linear time and only as far as just above a bound. */
    private static long unfoldedEdges(Graph graph, long bound) {
        long cap = Math.min(bound, Integer.MAX_VALUE) + 1;
        long[] sizes = new long[graph.nodeCount()];
        BitSet entered = new BitSet();
        IntArrayList work = IntArrayList.of(ParsedTree.ROOT);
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
        return sizes[ParsedTree.ROOT];
    }
}
