package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** Reads the edits off a correspondence, walking what the second graph reaches. */
final class EditScript {
    private final Graph base;
    private final Graph after;
    private final IntUnaryOperator nodePartners;
    private final IntUnaryOperator edgePartners;
    private final int[] baseNodes;
    private final BitSet reached = new BitSet();
    private final IntArrayList work = new IntArrayList();
    private final IntArrayList newNodes = new IntArrayList();
    private final ArrayList<Edit> edits = new ArrayList<>();
    private final IntArrayList results = new IntArrayList();
    private boolean sameMarkers;

    EditScript(Graph base, Graph after, IntUnaryOperator nodePartners, IntUnaryOperator edgePartners) {
        this.base = base;
        this.after = after;
        this.nodePartners = nodePartners;
        this.edgePartners = edgePartners;
        baseNodes = Pairing.none(after.nodeCount());
        for (int node = base.nodeCount() - 1; node >= 0; node--) {
            if (nodePartners.applyAsInt(node) != Pairing.NONE) {
                baseNodes[nodePartners.applyAsInt(node)] = node;
            }
        }
        sameMarkers = base.inputs().keySet().equals(after.inputs().keySet());
    }

    GraphDiff read(IntUnaryOperator originalNodes, IntUnaryOperator originalEdges) {
        if (sameMarkers) {
            walk();
        }
        return new GraphDiff(base, originalNodes, originalEdges, Vector.ofAll(edits), results, sameMarkers);
    }

    private void walk() {
        base.inputs().values().forEach(this::reach);
        for (int i = 0; i < work.size(); i++) {
            int node = work.getInt(i);
            if (node < base.nodeCount()) {
                compare(node, nodePartners.applyAsInt(node));
            } else {
                int original = newNodes.getInt(node - base.nodeCount());
                sameMarkers &= after.outputs(original).isEmpty();
                for (int edge = after.firstEdge(original); edge < after.endEdge(original); edge++) {
                    insert(node, edge, Edit.Insert.LAST);
                }
            }
        }
    }

    private void compare(int node, int partner) {
        sameMarkers &= base.outputs(node).equals(after.outputs(partner));
        int first = after.firstEdge(partner);
        int[] kept = Pairing.none(after.endEdge(partner) - first);
        for (int edge = base.firstEdge(node); edge < base.endEdge(node); edge++) {
            int other = edgePartners.applyAsInt(edge);
            if (other == Pairing.NONE) {
                add(new Edit.Delete(edge), Pairing.NONE);
                continue;
            }
            if (!base.label(edge).equals(after.label(other))) {
                add(new Edit.Rename(edge, after.label(other)), other);
            }
            kept[other - first] = edge;
            reach(base.target(edge));
        }
        int previous = Edit.Insert.FIRST;
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] != Pairing.NONE) {
                previous = kept[i];
            } else {
                insert(node, first + i, previous);
            }
        }
    }

    private void insert(int node, int edge, int previous) {
        int target = after.target(edge);
        if (baseNodes[target] == Pairing.NONE) {
            baseNodes[target] = base.nodeCount() + newNodes.size();
            newNodes.add(target);
        }
        add(new Edit.Insert(node, after.label(edge), baseNodes[target], previous), edge);
        reach(baseNodes[target]);
    }

    private void reach(int node) {
        if (!reached.get(node)) {
            reached.set(node);
            work.add(node);
        }
    }

    private void add(Edit edit, int result) {
        edits.add(edit);
        results.add(result);
    }
}
