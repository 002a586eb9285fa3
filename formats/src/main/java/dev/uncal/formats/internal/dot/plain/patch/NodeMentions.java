package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.change.ChangePlan;
import dev.uncal.formats.internal.dot.plain.model.DotElement;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/** Which graphs name which nodes in the new text. A node is in a graph only by being named there. */
final class NodeMentions {
    private final ChangePlan plan;
    private final LongSet named = new LongOpenHashSet();
    private final Int2ObjectMap<ResolvedStatement> firstKept = new Int2ObjectOpenHashMap<>();
    /** The subgraphs whose nodes change. An edge statement that has one as an endpoint must spell its edges out. */
    private final IntSet disturbed = new IntOpenHashSet();

    NodeMentions(ChangePlan plan) {
        this.plan = plan;
    }

    void add(int graph, int node) {
        int at = graph;
        while (named.add(Pairs.of(at, node)) && at != DotElement.ROOT) {
            at = plan.parentOf(at);
        }
    }

    void add(ResolvedStatement resolved, int node) {
        add(graphOf(resolved), node);
        firstKept.putIfAbsent(node, resolved);
    }

    boolean has(int graph, int node) {
        return named.contains(Pairs.of(graph, node));
    }

    /** Whether a node that a statement no longer names must be named in its place, to stay what and where it is. */
    boolean isMissed(ResolvedStatement resolved, DotElement node) {
        ResolvedStatement next = firstKept.get(node.id);
        boolean losesDefaults = resolved.equals(node.first)
                && next != null
                && !next.defaults.nodes().equals(resolved.defaults.nodes());
        return plan.holds(graphOf(resolved), node.id) && (losesDefaults || !has(graphOf(resolved), node.id));
    }

    /** Names a node in the place where it was first mentioned, or missed. */
    void restore(ResolvedStatement resolved, int node) {
        add(graphOf(resolved), node);
        firstKept.put(node, resolved);
    }

    int graphOf(ResolvedStatement resolved) {
        return plan.surviving(resolved.block.owner.id);
    }

    void disturb(int graph) {
        int at = graph;
        while (disturbed.add(at) && at != DotElement.ROOT) {
            at = plan.parentOf(at);
        }
    }

    boolean isDisturbed(int graph) {
        return disturbed.contains(graph);
    }
}
