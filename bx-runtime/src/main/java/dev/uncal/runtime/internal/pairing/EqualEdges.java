package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import it.unimi.dsi.fastutil.ints.IntList;

/** Pairs the edges of a sequence that did not change. Of several equal ones, it takes those that keep the order. */
final class EqualEdges {
    private EqualEdges() {}

    /** Gives the rest. */
    static OpenEdges pair(OpenEdges sequence, SideBySide both) {
        OpenEdges middle = sequence.pairEnds(both::content);
        if (middle.isSettled()) {
            return middle;
        }
        if (middle.areToldApartBy(both::content) && !areNumbers(middle, both)) {
            return middle.pairBy(both::content);
        }
        middle.pairAt(Subsequences.common(contents(middle.left(), both), contents(middle.right(), both)));
        OpenEdges displaced = middle.remaining();
        boolean fitsInPlace = areNumbers(middle, both) && middle.gaps().forAll(OpenEdges::isEven);
        OpenEdges rest = displaced.pairBy(both::content);
        // Numbers that were changed in place may look like a move with a deletion and an insertion.
        if (fitsInPlace && !rest.isSettled()) {
            displaced.unpair();
            return displaced;
        }
        return rest;
    }

    /** Or other bare values that are no strings. */
    private static boolean areNumbers(OpenEdges sequence, SideBySide both) {
        Graph graph = both.graph;
        return sequence.left().intStream().allMatch(edge -> {
            int value = both.anatomy.isScalar(graph.target(edge)) ? graph.firstEdge(graph.target(edge)) : edge;
            return both.anatomy.isLeaf(value)
                    && Labels.isValue(graph.label(value))
                    && !(graph.label(value) instanceof Label.Text);
        });
    }

    private static long[] contents(IntList edges, SideBySide both) {
        return edges.intStream().mapToLong(both::content).toArray();
    }
}
