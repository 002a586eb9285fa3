package dev.uncal.runtime.internal.merge;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Subgraph;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;

/** Finds the insertions that both sides have made. Each new edge of today's view answers for one insertion at most. */
final class Arrivals {
    /** Fingerprints tell apart what differs within this many steps. */
    private static final int DEPTH = 6;

    private final Graph today;
    private final Lazy<Graph> edited;
    private final Lazy<long[]> todayPrints;
    private final Lazy<long[]> editedPrints;
    private final Int2ObjectMap<Long2ObjectMap<List<Integer>>> unclaimed = new Int2ObjectOpenHashMap<>();
    private final BitSet claimed = new BitSet();

    Arrivals(Graph today, Lazy<Graph> edited) {
        this.today = today;
        this.edited = edited;
        todayPrints = Lazy.of(() -> fingerprints(today));
        editedPrints = edited.map(Arrivals::fingerprints);
    }

    /** The new edge at a gap that equals an edge with this label to this node of the edited view. */
    Option<Integer> claim(Counterparts.Gap gap, Label label, int target) {
        if (gap.newEdges().isEmpty()) {
            return Option.none();
        }
        Long2ObjectMap<List<Integer>> alike = unclaimed.computeIfAbsent(gap.node(), node -> index(gap.newEdges()));
        long print = fingerprint(label, editedPrints.get()[target]);
        List<Integer> candidates = alike.getOrDefault(print, List.empty());
        Subgraph content = Subgraph.of(edited.get(), target);
        return candidates
                .find(edge ->
                        today.label(edge).equals(label) && content.resembles(Subgraph.of(today, today.target(edge))))
                .peek(edge -> {
                    alike.put(print, candidates.remove(edge));
                    claimed.set(edge);
                });
    }

    boolean isClaimed(int edge) {
        return claimed.get(edge);
    }

    private Long2ObjectMap<List<Integer>> index(List<Integer> edges) {
        Long2ObjectMap<List<Integer>> alike = new Long2ObjectOpenHashMap<>();
        for (int edge : edges.reverse()) {
            long print = fingerprint(today.label(edge), todayPrints.get()[today.target(edge)]);
            alike.put(print, alike.getOrDefault(print, List.empty()).prepend(edge));
        }
        return alike;
    }

    private static long[] fingerprints(Graph graph) {
        long[] prints = new long[graph.nodeCount()];
        for (int round = 0; round < DEPTH; round++) {
            long[] deeper = new long[prints.length];
            for (int node = 0; node < prints.length; node++) {
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    deeper[node] += fingerprint(graph.label(edge), prints[graph.target(edge)]);
                }
            }
            prints = deeper;
        }
        return prints;
    }

    private static long fingerprint(Label label, long below) {
        return HashCommon.murmurHash3(31 * below + label.hashCode() + 1);
    }
}
