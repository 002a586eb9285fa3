package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Pairs records of two graphs that have no common past. Only equality and keys count, since neither place nor likeness
 * says anything where neither record was made from the other.
 */
public final class Strangers {
    private final Evidence evidence;
    private final Graph graph;

    public Strangers(Graph left, Graph right, Clues clues) {
        evidence = Evidence.of(left, right, Pairing.Mode.CAUTIOUS, Order.NONE, clues);
        graph = evidence.graph();
    }

    /** For some edges of one left node, their partners among some edges of one right node. */
    public Int2IntMap pair(IntList left, IntList right) {
        int offset = evidence.both().edgeOffset;
        OpenEdges edges =
                OpenEdges.of(left, IntArrayList.toList(right.intStream().map(edge -> edge + offset)));
        for (OpenEdges group : edges.groupBy(graph::labelId)) {
            if (group.all().intStream().noneMatch(evidence.anatomy()::isListed)) {
                group.pairInOrder();
            } else if (!group.isSettled() && !evidence.declaredKeys().pair(group)) {
                pairByInferredKey(group.pairBy(evidence.both()::content), group);
            }
        }
        Int2IntMap partners = new Int2IntOpenHashMap();
        Int2IntMaps.fastForEach(edges.partners(), pair -> partners.put(pair.getIntKey(), pair.getIntValue() - offset));
        return partners;
    }

    private void pairByInferredKey(OpenEdges open, OpenEdges all) {
        if (open.isSettled()) {
            return;
        }
        Fields fields = evidence.fields();
        InferredKeys inferred = new InferredKeys(fields, all);
        // Any field tells one record apart, so it takes more to show that a field is a key.
        boolean showsKeys = all.left().size() > 1 && all.right().size() > 1;
        inferred.names(open)
                .headOption()
                .orElse(() -> inferred.best(open)
                        .filter(field ->
                                showsKeys && fields.isString(open.left().getInt(0), field)))
                .forEach(key -> inferred.groups(open, key).forEach(OpenEdges::pairInOrder));
    }
}
