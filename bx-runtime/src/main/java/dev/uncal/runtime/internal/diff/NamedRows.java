package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.pairing.OpenEdges;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Pairs the edges of nodes whose partners are known: by label and target, then by target alone. */
record NamedRows(Graph before, Graph after, IntUnaryOperator partners) {
    void match(int node, int[] found) {
        int partner = partners.applyAsInt(node);
        int edge = before.firstEdge(node);
        int other = after.firstEdge(partner);
        while (edge < before.endEdge(node) && other < after.endEdge(partner) && content(edge) == content(~other)) {
            found[edge++] = other++;
        }
        if (edge < before.endEdge(node) && other < after.endEdge(partner)) {
            Int2IntMap paired = new Int2IntOpenHashMap();
            IntList left = IntArrayList.toList(IntStream.range(edge, before.endEdge(node)));
            IntList right = IntArrayList.toList(
                    IntStream.range(other, after.endEdge(partner)).map(e -> ~e));
            new OpenEdges(left, right, paired).pairBy(this::content).pairBy(this::target);
            paired.forEach((old, now) -> found[old] = ~now);
        }
    }

    /** In the second graph's numbers. That graph's own edges are given complemented. */
    private long content(int edge) {
        return Pairs.of(edge < 0 ? after.labelId(~edge) : after.idOf(before.label(edge)), target(edge));
    }

    private int target(int edge) {
        return edge < 0 ? after.target(~edge) : partners.applyAsInt(before.target(edge));
    }
}
