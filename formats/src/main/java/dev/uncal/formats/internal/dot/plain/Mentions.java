package dev.uncal.formats.internal.dot.plain;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Which graphs name which nodes in the new text. A node is in a graph only by being named there. */
final class Mentions {
    private final Revision revision;
    private final LongSet named = new LongOpenHashSet();
    private final Int2ObjectMap<Clause> firstKept = new Int2ObjectOpenHashMap<>();
    /** The subgraphs whose nodes change. An edge statement that has one as an endpoint must spell its edges out. */
    private final IntSet disturbed = new IntOpenHashSet();

    Mentions(Revision revision) {
        this.revision = revision;
    }

    void add(int graph, int node) {
        int at = graph;
        while (named.add(Pairs.of(at, node)) && at != Element.ROOT) {
            at = revision.parentOf(at);
        }
    }

    void add(Clause clause, int node) {
        add(graphOf(clause), node);
        firstKept.putIfAbsent(node, clause);
    }

    boolean has(int graph, int node) {
        return named.contains(Pairs.of(graph, node));
    }

    /** Whether a node that a statement no longer names must be named in its place, to stay what and where it is. */
    boolean isMissed(Clause clause, Element node) {
        Clause next = firstKept.get(node.id);
        boolean losesDefaults = clause.equals(node.first)
                && next != null
                && !next.defaults.nodes().equals(clause.defaults.nodes());
        return revision.holds(graphOf(clause), node.id) && (losesDefaults || !has(graphOf(clause), node.id));
    }

    /** Names a node in the place where it was first mentioned, or missed. */
    void restore(Clause clause, int node) {
        add(graphOf(clause), node);
        firstKept.put(node, clause);
    }

    int graphOf(Clause clause) {
        return revision.surviving(clause.block.owner.id);
    }

    void disturb(int graph) {
        int at = graph;
        while (disturbed.add(at) && at != Element.ROOT) {
            at = revision.parentOf(at);
        }
    }

    boolean isDisturbed(int graph) {
        return disturbed.contains(graph);
    }
}
