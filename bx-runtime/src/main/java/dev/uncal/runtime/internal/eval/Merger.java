package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.plan.Code;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Evaluates {@code distinct}. An edge that is kept stands for all that it absorbed, and so does everything below it:
 * its target is a merged node, whose edges are again groups of equal edges. That is how an edit reaches them all.
 */
final class Merger {
    private record Group(IntList members, IntUnaryOperator classes) {}

    private final GraphRows graph;
    private final Store store;
    private final Equivalence equivalence;
    private final ArrayList<Group> groups = new ArrayList<>();
    private final Object2IntOpenHashMap<IntList> mergedNodes = new Object2IntOpenHashMap<>();

    Merger(GraphRows graph, Store store, Equivalence equivalence) {
        this.graph = graph;
        this.store = store;
        this.equivalence = equivalence;
    }

    IntList members(int group) {
        return groups.get(group).members();
    }

    /** Throws a {@link Fault} before it emits anything, or not at all. */
    void emitDistinct(Code.Primitive distinct, int body) {
        IntList edges = Closure.of(graph, body).edges();
        Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
        edges.forEach(edge -> uses.addTo(graph.labelId(edge), 1));
        IntPredicate hasRival = edge -> uses.get(graph.labelId(edge)) > 1;
        IntUnaryOperator classes = equivalence.classes(
                IntArrayList.toList(edges.intStream().filter(hasRival).map(graph::target)));
        LinkedHashMap<Long, IntList> equal = new LinkedHashMap<>();
        for (int edge : edges) {
            long key = hasRival.test(edge) ? key(edge, classes) : Pairs.of(graph.labelId(edge), 0);
            equal.computeIfAbsent(key, unseen -> new IntArrayList(1)).add(edge);
        }
        for (IntList group : equal.values()) {
            if (group.size() == 1) {
                store.passOn(Store.NONE, Store.NONE, body, group.getInt(0));
            } else {
                emitEdge(distinct, group, classes);
            }
        }
    }

    /** The first member's edges, each with its equals in the others: the n-th copy of an edge with the n-th. */
    void emitMerged(Code.Primitive distinct, int group) {
        IntList members = members(group);
        IntUnaryOperator classes = groups.get(group).classes();
        ArrayList<IntList> inOrder = new ArrayList<>();
        Long2ObjectOpenHashMap<ArrayList<IntList>> copies = new Long2ObjectOpenHashMap<>();
        for (int edge : Closure.of(graph, members.getInt(0)).edges()) {
            IntList equal = IntArrayList.of(edge);
            inOrder.add(equal);
            copies.computeIfAbsent(key(edge, classes), unseen -> new ArrayList<>())
                    .add(equal);
        }
        for (int member : members.subList(1, members.size())) {
            Long2IntOpenHashMap seen = new Long2IntOpenHashMap();
            for (int edge : Closure.of(graph, member).edges()) {
                long key = key(edge, classes);
                ArrayList<IntList> equals = copies.get(key);
                equals.get(Math.min(seen.addTo(key, 1), equals.size() - 1)).add(edge);
            }
        }
        inOrder.forEach(equal -> emitEdge(distinct, equal, classes));
    }

    private long key(int edge, IntUnaryOperator classes) {
        return Pairs.of(graph.labelId(edge), classes.applyAsInt(graph.target(edge)));
    }

    private void emitEdge(Code.Primitive distinct, IntList equal, IntUnaryOperator classes) {
        int kept = equal.getInt(0);
        if (equal.size() == 1) {
            store.pushCopy(kept, graph.target(kept));
            return;
        }
        IntLinkedOpenHashSet targets = new IntLinkedOpenHashSet();
        equal.forEach(edge -> targets.add(graph.target(edge)));
        int target =
                targets.size() == 1 ? targets.firstInt() : mergedNode(distinct, new IntArrayList(targets), classes);
        store.push(graph.labelId(kept), target, distinct.id(), group(equal, classes));
    }

    private int mergedNode(Code.Primitive distinct, IntList members, IntUnaryOperator classes) {
        // Only the first member's place matters; sorting the rest keeps the groups on a cycle few.
        members.subList(1, members.size()).sort(null);
        return mergedNodes.computeIfAbsent(
                members, unseen -> store.promise(distinct.id(), Store.NONE, group(members, classes)));
    }

    private int group(IntList members, IntUnaryOperator classes) {
        groups.add(new Group(members, classes));
        return groups.size() - 1;
    }
}
