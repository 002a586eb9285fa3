package dev.uncal.formats.internal.dot;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Numbers edges in the order of the text. In a strict graph, an edge that is stated again keeps its number. */
final class EdgeSerials {
    private final boolean strict;
    private final boolean directed;
    private final Long2IntOpenHashMap byEnds = new Long2IntOpenHashMap();
    private int count;

    EdgeSerials(boolean strict, boolean directed) {
        this.strict = strict;
        this.directed = directed;
        byEnds.defaultReturnValue(-1);
    }

    boolean isStrict() {
        return strict;
    }

    int count() {
        return count;
    }

    int next(int tail, int head) {
        int known = strict ? byEnds.putIfAbsent(key(tail, head), count) : -1;
        return known >= 0 ? known : count++;
    }

    /** The one edge between these nodes of a strict graph, or -1. */
    int find(int tail, int head) {
        return byEnds.get(key(tail, head));
    }

    /** Equal for the pairs of nodes that a strict graph allows one edge for. */
    long key(int tail, int head) {
        return directed || tail <= head ? ((long) tail << 32) | head : key(head, tail);
    }
}
