package dev.uncal.formats.internal.dot.plain;

import io.vavr.Tuple;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells which part of an edited sketch each part of the unedited one became. Names decide; failing those, context does. */
final class Matching {
    private final Sketch before;
    private final Sketch after;
    private final HashMap<Part, Part> later = new HashMap<>();
    private final HashMap<Part, Part> earlier = new HashMap<>();

    Matching(Sketch before, Sketch after) {
        this.before = before;
        this.after = after;
        pair(before.root(), after.root());
        pairBy(before.nodes(), after.nodes(), node -> Option.of(node.name()));
        pairRenamedNodes();
        pairSubgraphs();
        Function<Part, Object> ends = edge -> List.of(endOf(edge, Role.TAIL), endOf(edge, Role.HEAD));
        Function<Part, Object> homes =
                edge -> edge.within.stream().map(this::identity).collect(Collectors.toSet());
        pairBy(before.edges(), after.edges(), edge -> List.of(ends.apply(edge), edge.attributes(), homes.apply(edge)));
        pairBy(before.edges(), after.edges(), edge -> List.of(ends.apply(edge), edge.attributes()));
        pairBy(before.edges(), after.edges(), ends);
        for (Role role : List.of(Role.TAIL, Role.HEAD)) {
            pairInGaps(before.edges(), after.edges(), edge -> List.of(endOf(edge, role), edge.attributes()));
        }
    }

    /** What a part of the unedited sketch became, if it is still there. */
    @Nullable
    Part later(Part part) {
        return later.get(part);
    }

    /** What a part of the edited sketch was, unless it is new. */
    @Nullable
    Part earlier(Part part) {
        return earlier.get(part);
    }

    /** A node is renamed if another takes its place, and they have a neighbour in common or none at all. */
    private void pairRenamedNodes() {
        HashMap<Part, List<Part>> neighbours = new HashMap<>();
        for (Sketch sketch : List.of(before, after)) {
            for (Part edge : sketch.edges()) {
                Part tail = edge.end(Role.TAIL).node();
                Part head = edge.end(Role.HEAD).node();
                neighbours.computeIfAbsent(tail, unseen -> new ArrayList<>()).add(head);
                neighbours.computeIfAbsent(head, unseen -> new ArrayList<>()).add(tail);
            }
        }
        Function<Part, Set<Part>> around = node ->
                LinkedHashSet.ofAll(neighbours.getOrDefault(node, List.of())).map(this::identity);
        List<Part> open =
                before.nodes().stream().filter(node -> !later.containsKey(node)).toList();
        pairInGaps(before.nodes(), after.nodes(), node -> List.of(around.apply(node), node.attributes()));
        pairInGaps(before.nodes(), after.nodes(), node -> "");
        List<Part> strangers = open.stream()
                .filter(node -> later.containsKey(node) && !overlap(around.apply(node), around.apply(later.get(node))))
                .toList();
        strangers.forEach(node -> earlier.remove(later.remove(node)));
    }

    private void pairSubgraphs() {
        HashMap<Part, Set<Part>> members = new HashMap<>();
        for (Sketch sketch : List.of(before, after)) {
            for (Part node : sketch.nodes()) {
                node.within.forEach(subgraph -> members.merge(subgraph, LinkedHashSet.of(identity(node)), Set::addAll));
            }
        }
        Function<Part, Set<Part>> nodes = subgraph -> members.getOrDefault(subgraph, LinkedHashSet.empty());
        Function<Part, Object> name = subgraph -> subgraph.name() == null ? subgraph : subgraph.name();
        pairBy(before.subgraphs(), after.subgraphs(), subgraph -> List.of(name.apply(subgraph), nodes.apply(subgraph)));
        pairBy(before.subgraphs(), after.subgraphs(), name);
        pairBy(
                before.subgraphs(),
                after.subgraphs(),
                subgraph -> List.of(subgraph.within.size(), nodes.apply(subgraph)));
        pairInGaps(
                before.subgraphs(),
                after.subgraphs(),
                subgraph -> List.of(subgraph.name() == null, subgraph.attributes()));
    }

    private static boolean overlap(Set<Part> some, Set<Part> others) {
        return some.exists(others::contains) || (some.isEmpty() && others.isEmpty());
    }

    /** Pairs the parts without a partner that have equal keys, and follow the same paired part. */
    private void pairInGaps(List<Part> old, List<Part> edited, Function<Part, Object> key) {
        HashMap<Part, Part> predecessors = new HashMap<>();
        for (List<Part> parts : List.of(old, edited)) {
            Part predecessor = before.root();
            for (Part part : parts) {
                predecessors.put(part, predecessor);
                predecessor = isPaired(part) ? identity(part) : predecessor;
            }
        }
        pairBy(old, edited, part -> Tuple.of(predecessors.get(part), key.apply(part)));
    }

    private void pairBy(List<Part> old, List<Part> edited, Function<Part, Object> key) {
        HashMap<Object, Deque<Part>> waiting = new HashMap<>();
        old.stream()
                .filter(part -> !isPaired(part))
                .forEach(part -> waiting.computeIfAbsent(key.apply(part), unseen -> new ArrayDeque<>())
                        .add(part));
        for (Part part : edited) {
            Deque<Part> candidates = isPaired(part) ? null : waiting.get(key.apply(part));
            if (candidates != null && !candidates.isEmpty()) {
                pair(candidates.remove(), part);
            }
        }
    }

    private void pair(Part old, Part edited) {
        later.put(old, edited);
        earlier.put(edited, old);
    }

    private boolean isPaired(Part part) {
        return later.containsKey(part) || earlier.containsKey(part);
    }

    /** The same for two partners. */
    private Part identity(Part part) {
        return earlier.getOrDefault(part, part);
    }

    private Part endOf(Part edge, Role role) {
        return identity(edge.end(role).node());
    }
}
