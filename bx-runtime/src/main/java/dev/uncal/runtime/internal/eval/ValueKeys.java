package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * The keys of a join on graphs. A graph is looked up by a key that every bisimilar graph is filed under, and few others are.
 *
 * <p>Finite graphs and the source's cyclic ones have exact numbers. A cyclic graph from elsewhere has none that lasts, so
 * it meets its equals by a hash of its top levels. Both methods throw the {@link Fault} of a label that is missing.
 */
final class ValueKeys {
    private static final int HASHED_LEVELS = 6;

    private enum Kind {
        FINITE(0),
        SOURCE_BLOCK(1),
        ANY_CYCLIC(2),
        CYCLIC_FROM_ELSEWHERE(3);

        private final int salt;

        Kind(int salt) {
            this.salt = salt;
        }
    }

    private final Evaluator graph;
    private final Equivalence equivalence;
    private final Long2IntOpenHashMap hashes = new Long2IntOpenHashMap();

    ValueKeys(Evaluator graph, Equivalence equivalence) {
        this.graph = graph;
        this.equivalence = equivalence;
    }

    void addFiled(int node, IntList keys) {
        add(node, Kind.ANY_CYCLIC, keys);
        if (isCyclic(node) && !graph.store().isSourceNode(node)) {
            keys.add(key(Kind.CYCLIC_FROM_ELSEWHERE, hash(node, HASHED_LEVELS)));
        }
    }

    void addWanted(int node, IntList keys) {
        add(node, graph.store().isSourceNode(node) ? Kind.CYCLIC_FROM_ELSEWHERE : Kind.ANY_CYCLIC, keys);
    }

    private void add(int node, Kind hashed, IntList keys) {
        if (!isCyclic(node)) {
            keys.add(key(Kind.FINITE, equivalence.number(node)));
            return;
        }
        keys.add(key(hashed, hash(node, HASHED_LEVELS)));
        if (graph.store().isSourceNode(node)) {
            keys.add(key(Kind.SOURCE_BLOCK, equivalence.sourceBlocks().applyAsInt(node)));
        }
    }

    private boolean isCyclic(int node) {
        return equivalence.number(node) == Equivalence.CYCLIC;
    }

    /** Blind to the order of edges and to repeated ones, as bisimilarity is. A finite part counts to its full depth. */
    private int hash(int node, int levels) {
        if (levels == 0 || !isCyclic(node)) {
            return equivalence.number(node);
        }
        long known = Pairs.of(levels, node);
        if (!hashes.containsKey(known)) {
            LongSet edges = new LongOpenHashSet();
            for (int edge : Closure.of(graph, node).edges()) {
                edges.add(HashCommon.murmurHash3(Pairs.of(graph.labelId(edge), hash(graph.target(edge), levels - 1))));
            }
            hashes.put(known, edges.hashCode());
        }
        return hashes.get(known);
    }

    /** Positive, since 0 is the key of the edges that are always tried. */
    private static int key(Kind kind, int number) {
        return 1 + Math.floorMod(HashCommon.murmurHash3(Pairs.of(kind.salt, number)), Integer.MAX_VALUE);
    }
}
