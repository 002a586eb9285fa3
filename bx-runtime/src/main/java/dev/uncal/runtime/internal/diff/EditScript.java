package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.pairing.Replacement;
import dev.uncal.runtime.internal.pairing.Subsequences;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads the edits off a correspondence, walking what the second graph reaches. */
final class EditScript {
    private final Graph base;
    private final Graph after;
    private final Order order;
    private final Lazy<IntUnaryOperator> sequenceOf;
    private final IntUnaryOperator nodePartners;
    private final IntUnaryOperator edgePartners;
    private final int[] baseNodes;
    private final BitSet reached = new BitSet();
    private final IntArrayList work = new IntArrayList();
    private final IntArrayList newNodes = new IntArrayList();
    private final ArrayList<Edit> edits = new ArrayList<>();
    private final IntArrayList results = new IntArrayList();
    private IntList departures = IntList.of();
    private boolean sameMarkers;

    EditScript(Graph base, Graph after, Order order, IntUnaryOperator nodePartners, IntUnaryOperator edgePartners) {
        this.base = base;
        this.after = after;
        this.order = order;
        sequenceOf = Lazy.of(() -> order.sequencesIn(after));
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

    /** A record that moved out of something deleted needs a deletion of its own, or it would seem to be copied. */
    EditScript withDepartures(IntList edges) {
        departures = edges;
        return this;
    }

    GraphDiff read(IntUnaryOperator originalNodes, IntUnaryOperator originalEdges, Seq<Replacement> replacements) {
        if (sameMarkers) {
            walk();
            departures
                    .intStream()
                    .filter(edge -> !reached.get(base.source(edge)))
                    .forEach(edge -> add(new Edit.Delete(edge), Pairing.NONE));
        }
        IntList afterNodes = IntArrayList.toList(IntStream.range(0, base.nodeCount())
                .map(node -> reached.get(node) ? nodePartners.applyAsInt(node) : Pairing.NONE));
        afterNodes.addAll(newNodes);
        return new GraphDiff(
                base,
                originalNodes,
                originalEdges,
                Vector.ofAll(edits),
                results,
                afterNodes,
                edgePartners,
                sameMarkers,
                replacements);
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
            if (edgePartners.applyAsInt(edge) != Pairing.NONE) {
                kept[edgePartners.applyAsInt(edge) - first] = edge;
            }
        }
        IntSet moved = moved(kept, first);
        for (int edge = base.firstEdge(node); edge < base.endEdge(node); edge++) {
            int other = edgePartners.applyAsInt(edge);
            if (other == Pairing.NONE || moved.contains(edge)) {
                add(new Edit.Delete(edge), Pairing.NONE);
            } else if (!base.label(edge).equals(after.label(other))) {
                add(new Edit.Rename(edge, after.label(other)), other);
            }
            if (other != Pairing.NONE) {
                reach(base.target(edge));
            }
        }
        int previous = Edit.Insert.FIRST;
        for (int i = 0; i < kept.length; i++) {
            if (kept[i] == Pairing.NONE) {
                insert(node, first + i, previous);
            } else if (moved.contains(kept[i])) {
                add(new Edit.Insert(node, after.label(first + i), base.target(kept[i]), previous), first + i);
            } else {
                previous = kept[i];
            }
        }
    }

    /** The fewest kept edges without which every sequence is in its old order. */
    private IntSet moved(int[] kept, int first) {
        if (order == Order.NONE || isInOrder(kept)) {
            return IntSet.of();
        }
        Int2ObjectMap<IntList> sequences = new Int2ObjectOpenHashMap<>();
        for (int i = 0; i < kept.length; i++) {
            int sequence = sequenceOf.get().applyAsInt(first + i);
            if (kept[i] != Pairing.NONE
                    && sequence != Order.UNORDERED
                    && base.label(kept[i]).equals(after.label(first + i))) {
                sequences
                        .computeIfAbsent(sequence, unseen -> new IntArrayList())
                        .add(kept[i]);
            }
        }
        IntSet moved = new IntOpenHashSet();
        for (IntList edges : sequences.values()) {
            BitSet staying = Subsequences.increasing(edges.toIntArray());
            IntStream.range(0, edges.size()).filter(i -> !staying.get(i)).forEach(i -> moved.add(edges.getInt(i)));
        }
        return moved;
    }

    private static boolean isInOrder(int[] kept) {
        int last = Pairing.NONE;
        for (int edge : kept) {
            if (edge != Pairing.NONE && edge < last) {
                return false;
            }
            last = Math.max(last, edge);
        }
        return true;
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
