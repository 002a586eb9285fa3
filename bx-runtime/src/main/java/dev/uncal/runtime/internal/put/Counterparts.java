package dev.uncal.runtime.internal.put;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.graph.Lockstep;
import dev.uncal.runtime.internal.diff.Order;
import dev.uncal.runtime.internal.diff.Pairing;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the parts of a base have become in today's view. One part may have become several, or none. */
final class Counterparts {
    /**
     * A place for a new edge in today's view.
     *
     * @param newEdges the node's edges that the base lacks
     */
    record Gap(int node, int after, List<Integer> newEdges) {}

    private final Graph base;
    private final Graph today;
    private final @Nullable Pairing pairing;
    private final Int2ObjectMap<List<Integer>> newEdges = new Int2ObjectOpenHashMap<>();
    private final int[] firstPair;
    private final int[] nextPair;
    private final boolean differ;

    Counterparts(Graph base, Graph today, Order order) {
        this.base = base;
        this.today = today;
        Pairing found =
                Lockstep.areIdentical(base, today) ? null : Pairing.of(base, today, Pairing.Mode.CAUTIOUS, order);
        pairing = found;
        differ = found != null && !found.isInStep() && !order.ofArrays().agree(base, today);
        firstPair = new int[found == null ? 0 : base.nodeCount()];
        nextPair = new int[found == null ? 0 : found.unfolded().nodeCount()];
        Arrays.fill(firstPair, Pairing.NONE);
        for (int pair = nextPair.length - 1; found != null && pair >= 0; pair--) {
            if (found.rightNode(pair) != Pairing.NONE) {
                nextPair[pair] = firstPair[found.leftNode(pair)];
                firstPair[found.leftNode(pair)] = pair;
            }
        }
    }

    boolean differ() {
        return differ;
    }

    List<Integer> ofEdge(int edge) {
        Pairing known = pairing;
        if (known == null) {
            return List.of(edge);
        }
        return pairsOf(base.source(edge))
                .map(pair -> partner(known, pair, edge))
                .filter(found -> found != Pairing.NONE)
                .distinct();
    }

    /** If the edge to follow is gone, the new one follows the nearest one before it. */
    List<Gap> ofGap(int node, int after) {
        Pairing known = pairing;
        if (known == null) {
            return List.of(new Gap(node, after, List.empty()));
        }
        return pairsOf(node).map(pair -> {
            int previous = after;
            while (previous >= base.firstEdge(node) && partner(known, pair, previous) == Pairing.NONE) {
                previous--;
            }
            int place = after < 0
                    ? after
                    : previous < base.firstEdge(node) ? Edit.Insert.FIRST : partner(known, pair, previous);
            return new Gap(known.rightNode(pair), place, newEdges(known, pair));
        });
    }

    /** Whether an edge, or what it holds among the given nodes, is different today. An edge that is plainly gone is not. */
    boolean isChanged(int edge, IntPredicate holds) {
        Pairing known = Objects.requireNonNull(pairing);
        return pairsOf(base.source(edge)).exists(pair -> {
            int own = unfoldedEdge(known, pair, edge);
            return known.rightEdge(own) == Pairing.NONE
                    ? newEdges(known, pair).exists(other -> today.label(other).equals(base.label(edge)))
                    : isChangedBelow(known, own, holds);
        });
    }

    private boolean isChangedBelow(Pairing known, int top, IntPredicate holds) {
        Graph unfolded = known.unfolded();
        IntSet seen = new IntOpenHashSet();
        IntArrayList work = IntArrayList.of(top);
        while (!work.isEmpty()) {
            int edge = work.popInt();
            int pair = unfolded.target(edge);
            if (known.rightEdge(edge) == Pairing.NONE
                    || !unfolded.label(edge).equals(today.label(known.rightEdge(edge)))) {
                return true;
            }
            if (holds.test(known.leftNode(pair)) && seen.add(pair)) {
                if (!newEdges(known, pair).isEmpty()) {
                    return true;
                }
                IntStream.range(unfolded.firstEdge(pair), unfolded.endEdge(pair))
                        .forEach(work::push);
            }
        }
        return false;
    }

    private List<Integer> newEdges(Pairing known, int pair) {
        return !differ
                ? List.empty()
                : newEdges.computeIfAbsent(pair, unseen -> {
                    Graph unfolded = known.unfolded();
                    IntSet paired =
                            IntOpenHashSet.toSet(IntStream.range(unfolded.firstEdge(pair), unfolded.endEdge(pair))
                                    .map(known::rightEdge));
                    return List.range(today.firstEdge(known.rightNode(pair)), today.endEdge(known.rightNode(pair)))
                            .filter(edge -> !paired.contains((int) edge));
                });
    }

    private List<Integer> pairsOf(int node) {
        return List.ofAll(IntStream.iterate(firstPair[node], pair -> pair != Pairing.NONE, pair -> nextPair[pair])
                .boxed());
    }

    private int partner(Pairing known, int pair, int edge) {
        return known.rightEdge(unfoldedEdge(known, pair, edge));
    }

    private int unfoldedEdge(Pairing known, int pair, int edge) {
        return known.unfolded().firstEdge(pair) + edge - base.firstEdge(known.leftNode(pair));
    }
}
