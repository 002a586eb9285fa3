package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.LinkRole;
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

/** Tells which part of an edited view each part of the unedited one became. Names decide; failing those, context does. */
final class ElementMatcher {
    private final DotView before;
    private final DotView after;
    private final HashMap<ViewElement, ViewElement> later = new HashMap<>();
    private final HashMap<ViewElement, ViewElement> earlier = new HashMap<>();

    ElementMatcher(DotView before, DotView after) {
        this.before = before;
        this.after = after;
        pair(before.root(), after.root());
        pairBy(before.nodes(), after.nodes(), node -> Option.of(node.name()));
        pairRenamedNodes();
        pairSubgraphs();
        Function<ViewElement, Object> ends = edge -> List.of(endOf(edge, LinkRole.TAIL), endOf(edge, LinkRole.HEAD));
        Function<ViewElement, Object> containers =
                edge -> edge.within.stream().map(this::identity).collect(Collectors.toSet());
        pairBy(
                before.edges(),
                after.edges(),
                edge -> List.of(ends.apply(edge), edge.attributes(), containers.apply(edge)));
        pairBy(before.edges(), after.edges(), edge -> List.of(ends.apply(edge), edge.attributes()));
        pairBy(before.edges(), after.edges(), ends);
        for (LinkRole role : List.of(LinkRole.TAIL, LinkRole.HEAD)) {
            pairInGaps(before.edges(), after.edges(), edge -> List.of(endOf(edge, role), edge.attributes()));
        }
    }

    /** What a part of the unedited view became, if it is still there. */
    @Nullable
    ViewElement later(ViewElement part) {
        return later.get(part);
    }

    /** What a part of the edited view was, unless it is new. */
    @Nullable
    ViewElement earlier(ViewElement part) {
        return earlier.get(part);
    }

    /** A node is renamed if another takes its place, and they have a neighbour in common or none at all. */
    private void pairRenamedNodes() {
        HashMap<ViewElement, List<ViewElement>> neighbours = new HashMap<>();
        for (DotView view : List.of(before, after)) {
            for (ViewElement edge : view.edges()) {
                ViewElement tail = edge.end(LinkRole.TAIL).node();
                ViewElement head = edge.end(LinkRole.HEAD).node();
                neighbours.computeIfAbsent(tail, unseen -> new ArrayList<>()).add(head);
                neighbours.computeIfAbsent(head, unseen -> new ArrayList<>()).add(tail);
            }
        }
        Function<ViewElement, Set<ViewElement>> around = node ->
                LinkedHashSet.ofAll(neighbours.getOrDefault(node, List.of())).map(this::identity);
        List<ViewElement> open =
                before.nodes().stream().filter(node -> !later.containsKey(node)).toList();
        pairInGaps(before.nodes(), after.nodes(), node -> List.of(around.apply(node), node.attributes()));
        pairInGaps(before.nodes(), after.nodes(), node -> "");
        List<ViewElement> strangers = open.stream()
                .filter(node -> later.containsKey(node) && !overlap(around.apply(node), around.apply(later.get(node))))
                .toList();
        strangers.forEach(node -> earlier.remove(later.remove(node)));
    }

    private void pairSubgraphs() {
        HashMap<ViewElement, Set<ViewElement>> members = new HashMap<>();
        for (DotView view : List.of(before, after)) {
            for (ViewElement node : view.nodes()) {
                node.within.forEach(subgraph -> members.merge(subgraph, LinkedHashSet.of(identity(node)), Set::addAll));
            }
        }
        Function<ViewElement, Set<ViewElement>> nodes =
                subgraph -> members.getOrDefault(subgraph, LinkedHashSet.empty());
        Function<ViewElement, Object> name = subgraph -> subgraph.name() == null ? subgraph : subgraph.name();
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

    private static boolean overlap(Set<ViewElement> some, Set<ViewElement> others) {
        return some.exists(others::contains) || (some.isEmpty() && others.isEmpty());
    }

    /** Pairs the parts without a partner that have equal keys, and follow the same paired part. */
    private void pairInGaps(List<ViewElement> old, List<ViewElement> edited, Function<ViewElement, Object> key) {
        HashMap<ViewElement, ViewElement> predecessors = new HashMap<>();
        for (List<ViewElement> parts : List.of(old, edited)) {
            ViewElement predecessor = before.root();
            for (ViewElement part : parts) {
                predecessors.put(part, predecessor);
                predecessor = isPaired(part) ? identity(part) : predecessor;
            }
        }
        pairBy(old, edited, part -> Tuple.of(predecessors.get(part), key.apply(part)));
    }

    private void pairBy(List<ViewElement> old, List<ViewElement> edited, Function<ViewElement, Object> key) {
        HashMap<Object, Deque<ViewElement>> waiting = new HashMap<>();
        old.stream()
                .filter(part -> !isPaired(part))
                .forEach(part -> waiting.computeIfAbsent(key.apply(part), unseen -> new ArrayDeque<>())
                        .add(part));
        for (ViewElement part : edited) {
            Deque<ViewElement> candidates = isPaired(part) ? null : waiting.get(key.apply(part));
            if (candidates != null && !candidates.isEmpty()) {
                pair(candidates.remove(), part);
            }
        }
    }

    private void pair(ViewElement old, ViewElement edited) {
        later.put(old, edited);
        earlier.put(edited, old);
    }

    private boolean isPaired(ViewElement part) {
        return later.containsKey(part) || earlier.containsKey(part);
    }

    /** The same for two partners. */
    private ViewElement identity(ViewElement part) {
        return earlier.getOrDefault(part, part);
    }

    private ViewElement endOf(ViewElement edge, LinkRole role) {
        return identity(edge.end(role).node());
    }
}
