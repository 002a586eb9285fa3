package dev.uncal.runtime.internal.model;

import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.ModelObjects.Kind;
import dev.uncal.lang.format.ModelObjects.Role;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.model.FeatureValues.Value;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/**
 * Holds a new view against the expected one in what bisimulation cannot see of a model: how many equal objects a feature
 * has, which of them an edge leads to, and their order.
 */
public final class ObjectCount {
    private static final int NONE = ModelGraph.NONE;
    private static final Role ROOTS = new Role(Kind.CONTAINMENT, false);

    private record Pair(Value expected, Value found) {}

    private final FeatureValues expected;
    private final FeatureValues found;
    private final IntPredicate mayBeEcho;
    private final ArrayDeque<Pair> work = new ArrayDeque<>();
    private final LongSet met = new LongOpenHashSet();

    /**
     * @param wanted today's view with the expected edits
     * @param changed the source that {@code after} ran on
     * @param allowsEchoes whether what is built from a new source edge may show in further places
     */
    public ObjectCount(
            ViewImages today, EditedGraph wanted, Evaluation after, EditedGraph changed, boolean allowsEchoes) {
        ModelObjects metamodel = today.model().metamodel();
        Graph graph = wanted.graph();
        expected = new FeatureValues(
                new ModelGraph(graph, metamodel),
                edge -> wanted.origin(edge) >= 0
                        ? today.ofClassEdge(wanted.origin(edge))
                        : today.at(graph.target(edge)));
        Option<SourceObjects> originals =
                today.sourceObjects().map(objects -> SourceObjects.afterEdits(after, objects));
        found = new FeatureValues(
                new ModelGraph(after.view(), metamodel), edge -> originals.flatMap(known -> known.of(edge)));
        mayBeEcho = edge -> allowsEchoes && after.anyWitness(edge, witness -> changed.origin(witness) < 0);
    }

    /** The first thing that the new view "has" and should not. */
    public Option<String> firstDifference() {
        Option<String> difference = compare("its roots", ROOTS, expected.roots(), found.roots());
        while (difference.isEmpty() && !work.isEmpty()) {
            difference = compareBodies(work.remove());
        }
        return difference;
    }

    private Option<String> compareBodies(Pair pair) {
        Map<Label, List<Value>> features =
                found.featuresOf(found.model().graph().target(pair.found().edge()));
        int body = expected.model().graph().target(pair.expected().edge());
        for (Map.Entry<Label, List<Value>> feature : expected.featuresOf(body).entrySet()) {
            List<Value> values = feature.getValue();
            Option<String> difference = values.isEmpty()
                    ? Option.none()
                    : compare(
                            pair.expected().type() + "." + feature.getKey(),
                            expected.model().roleOf(values.get(0).feature()),
                            values,
                            features.getOrDefault(feature.getKey(), List.of()));
            if (difference.isDefined()) {
                return difference;
            }
        }
        return Option.none();
    }

    private Option<String> compare(String place, Role role, List<Value> allWanted, List<Value> allShown) {
        List<Value> wanted = withoutRepeats(allWanted, role);
        List<Value> shown = withoutRepeats(allShown, role);
        int[] partners = partners(wanted, shown);
        BitSet taken = new BitSet();
        boolean inOrder = true;
        for (int i = 0; i < partners.length; i++) {
            if (partners[i] == NONE) {
                return Option.some(
                        shown.size() < wanted.size()
                                ? shown.size() + " instead of " + wanted.size() + " in " + place
                                : "another " + wanted.get(i).type() + " in " + place + " than the one that is meant");
            }
            inOrder &= partners[i] >= taken.length();
            taken.set(partners[i]);
            if (role.kind() == Kind.CONTAINMENT) {
                visit(new Pair(wanted.get(i), shown.get(partners[i])));
            }
        }
        for (int i = taken.nextClearBit(0); i < shown.size(); i = taken.nextClearBit(i + 1)) {
            Value extra = shown.get(i);
            boolean isNew =
                    mayBeEcho.test(extra.edge()) || (extra.feature() != NONE && mayBeEcho.test(extra.feature()));
            if (!isNew || (role.kind() == Kind.CONTAINMENT && isClone(extra, wanted))) {
                return Option.some(shown.size() + " instead of " + wanted.size() + " in " + place);
            }
        }
        return Option.when(role.isOrdered() && !inOrder, "another order in " + place + ", which is ordered");
    }

    /** A second source object with the values of a wanted one is not that one showing again. */
    private static boolean isClone(Value extra, List<Value> wanted) {
        return extra.isBound() && wanted.stream().anyMatch(value -> value.values() == extra.values());
    }

    private void visit(Pair pair) {
        if (met.add(
                ((long) pair.expected().edge() << Integer.SIZE) | pair.found().edge())) {
            work.add(pair);
        }
    }

    /** A file shows one object once in a feature, however often the program gives it. */
    private static List<Value> withoutRepeats(List<Value> values, Role role) {
        if (values.size() < 2 || role.kind() == Kind.ATTRIBUTE) {
            return values;
        }
        LongSet seen = new LongOpenHashSet();
        return values.stream()
                .filter(value -> (value.original() == NONE && role.kind() == Kind.CONTAINMENT)
                        || seen.add(both(value.original(), value.values() + value.surroundings())))
                .toList();
    }

    /** For each wanted value the position of the one that stands for it, by ever weaker likeness. */
    private static int[] partners(List<Value> wanted, List<Value> shown) {
        Matching matching = new Matching(wanted, shown);
        matching.pair(
                value -> value.original() != NONE,
                value -> both(value.original(), value.values() + value.surroundings()));
        matching.pair(Value::isBound, Value::original);
        matching.pair(value -> !value.isBound(), value -> both(value.values(), value.surroundings()));
        matching.pair(value -> !value.isBound(), Value::values);
        matching.pair(value -> !value.isBound(), value -> value.type().hashCode());
        return matching.partners;
    }

    private static final class Matching {
        private final List<Value> wanted;
        private final List<Value> shown;
        private final int[] partners;
        private final BitSet taken = new BitSet();

        Matching(List<Value> wanted, List<Value> shown) {
            this.wanted = wanted;
            this.shown = shown;
            partners = new int[wanted.size()];
            Arrays.fill(partners, NONE);
        }

        void pair(Predicate<Value> takesPart, ToLongFunction<Value> key) {
            if (taken.cardinality() == wanted.size()) {
                return;
            }
            Long2ObjectMap<IntArrayFIFOQueue> open = new Long2ObjectOpenHashMap<>(shown.size());
            for (int i = taken.nextClearBit(0); i < shown.size(); i = taken.nextClearBit(i + 1)) {
                open.computeIfAbsent(key.applyAsLong(shown.get(i)), unseen -> new IntArrayFIFOQueue(1))
                        .enqueue(i);
            }
            for (int i = 0; i < partners.length; i++) {
                IntArrayFIFOQueue alike = open.get(key.applyAsLong(wanted.get(i)));
                if (partners[i] == NONE && takesPart.test(wanted.get(i)) && alike != null && !alike.isEmpty()) {
                    partners[i] = alike.dequeueInt();
                    taken.set(partners[i]);
                }
            }
        }
    }

    private static long both(int high, int low) {
        return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
    }
}
