package dev.uncal.formats.internal.schema.check;

import dev.uncal.formats.internal.schema.check.Instance.Member;
import dev.uncal.formats.internal.schema.meta.ClassTable;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.Presentation;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntIterable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.function.IntFunction;

/** The instances that a walk of a graph has met, what refers to each, and the breaches found. Each is checked once, so cycles end. */
final class Instances {
    private final ClassTable metamodel;
    private final Presentation source;
    private final Delta graph;
    private final IntFunction<List<Instance>> checkedBefore;
    private final Int2ObjectMap<List<Instance>> byNode = new Int2ObjectOpenHashMap<>();
    private final NodeReaders readers = new NodeReaders();
    private final HashMap<Instance, List<Member>> referrers = new HashMap<>();
    private final ArrayDeque<Instance> unchecked = new ArrayDeque<>();
    private final ArrayList<Breach> breaches = new ArrayList<>();

    /** The walk stops at the instances that {@code checkedBefore} gives for a node. */
    Instances(ClassTable metamodel, Presentation source, Delta graph, IntFunction<List<Instance>> checkedBefore) {
        this.metamodel = metamodel;
        this.source = source;
        this.graph = graph;
        this.checkedBefore = checkedBefore;
    }

    List<Instance> at(int node) {
        return byNode.getOrDefault(node, List.empty());
    }

    NodeReaders readers() {
        return readers;
    }

    /** The members that lead to an instance, the one nearest to a root first. */
    List<Member> referrersOf(Instance instance) {
        return referrers.getOrDefault(instance, List.empty());
    }

    Collection<Breach> breaches() {
        return breaches;
    }

    /** The one instance that stands for this node in this role. */
    Instance meet(Instance candidate) {
        int node = candidate.node();
        for (Instance known : checkedBefore.apply(node).appendAll(at(node))) {
            if (known.type().equals(candidate.type())) {
                return known;
            }
        }
        byNode.put(node, at(node).prepend(candidate));
        unchecked.add(candidate);
        return candidate;
    }

    /** Checks some edges of an instance, whose other edges have the values in the tally. */
    void check(Instance instance, IntIterable edges, ValueCounts tally) {
        for (int edge : edges) {
            Member member = new Member(instance, edge);
            MemberCheck check = new MemberCheck(metamodel, source, graph, member);
            tally.add(check);
            breaches.addAll(check.breaches());
            readers.add(member, check.nodesRead());
            for (Instance object : check.objects()) {
                referrers.merge(meet(object), List.of(member), (known, added) -> known.insert(1, member));
            }
        }
        breaches.addAll(tally.breachesOf(instance));
    }

    /** Checks every instance that was met, and those that they lead to. */
    void checkRest() {
        while (!unchecked.isEmpty()) {
            Instance instance = unchecked.remove();
            check(instance, graph.edgesOf(instance.node()), new ValueCounts());
        }
    }
}
