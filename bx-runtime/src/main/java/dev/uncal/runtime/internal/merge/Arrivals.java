package dev.uncal.runtime.internal.merge;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Subgraph;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;

/** Finds the insertions that both sides have made. Each new edge of today's view answers for one insertion at most. */
public final class Arrivals {
    private final Graph today;
    private final Lazy<Graph> edited;
    private final Lazy<Fingerprints> todayPrints;
    private final Lazy<Fingerprints> editedPrints;
    private final Int2ObjectMap<Long2ObjectMap<List<Integer>>> unclaimed = new Int2ObjectOpenHashMap<>();
    private final BitSet claimed = new BitSet();

    public Arrivals(Graph today, Lazy<Graph> edited) {
        this.today = today;
        this.edited = edited;
        todayPrints = Lazy.of(() -> new Fingerprints(today));
        editedPrints = edited.map(Fingerprints::new);
    }

    /** The new edge at a gap that equals an edge with this label to this node of the edited view. */
    public Option<Integer> claim(Counterparts.Gap gap, Label label, int target) {
        if (gap.newEdges().isEmpty()) {
            return Option.none();
        }
        Long2ObjectMap<List<Integer>> alike = unclaimed.computeIfAbsent(gap.node(), node -> index(gap.newEdges()));
        long print = editedPrints.get().ofEdge(label, target);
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

    public boolean isClaimed(int edge) {
        return claimed.get(edge);
    }

    private Long2ObjectMap<List<Integer>> index(List<Integer> edges) {
        Long2ObjectMap<List<Integer>> alike = new Long2ObjectOpenHashMap<>();
        for (int edge : edges.reverse()) {
            long print = todayPrints.get().ofEdge(edge);
            alike.put(print, alike.getOrDefault(print, List.empty()).prepend(edge));
        }
        return alike;
    }
}
