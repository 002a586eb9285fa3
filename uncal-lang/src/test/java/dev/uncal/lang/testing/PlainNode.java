package dev.uncal.lang.testing;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.List;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A node of the {@link Textbook}'s graphs, which are maps from input markers to such nodes. */
final class PlainNode {
    final ArrayList<Edge> edges = new ArrayList<>();
    SortedSet<Marker> outputs = TreeSet.empty();

    /** Set where a failed condition left the node undecided. It is thrown if the node is ever looked into. */
    UncalException fault;

    /** A label and its origin. The supplier throws if the label's computation failed. */
    record Traced(Supplier<Label> value, boolean epsilon, boolean copied, List<Integer> sources) {
        static Traced constant(Label label) {
            return new Traced(() -> label, label == Label.EPSILON, false, List.empty());
        }
    }

    record Edge(Traced label, PlainNode target, List<Integer> witnesses) {}

    void join(PlainNode target) {
        edges.add(new Edge(Traced.constant(Label.EPSILON), target, List.empty()));
    }

    /** Whether a labelled edge leaves the node, looking through ε no further than the first. */
    boolean hasEdge() {
        return search(new LinkedHashSet<>(), edge -> true);
    }

    /** The labelled edges that leave the node, depth-first through ε. */
    List<Edge> labelledEdges() {
        ArrayList<Edge> found = new ArrayList<>();
        search(new LinkedHashSet<>(), edge -> !found.add(edge));
        return List.ofAll(found);
    }

    private SortedSet<Marker> reachedOutputs() {
        LinkedHashSet<PlainNode> seen = new LinkedHashSet<>();
        search(seen, edge -> false);
        return TreeSet.ofAll(List.ofAll(seen).flatMap(node -> node.outputs));
    }

    private boolean search(LinkedHashSet<PlainNode> seen, Predicate<Edge> stopAt) {
        if (fault != null) {
            throw fault;
        }
        if (seen.add(this)) {
            for (Edge edge : edges) {
                if (edge.label().epsilon() ? edge.target().search(seen, stopAt) : stopAt.test(edge)) {
                    return true;
                }
            }
        }
        return false;
    }

    static List<PlainNode> reachable(SortedMap<Marker, PlainNode> roots) {
        LinkedHashSet<PlainNode> seen = new LinkedHashSet<>();
        ArrayDeque<PlainNode> queue = new ArrayDeque<>(roots.values().asJava());
        while (!queue.isEmpty()) {
            PlainNode node = queue.remove();
            if (seen.add(node)) {
                node.edges.forEach(edge -> queue.add(edge.target()));
            }
        }
        return List.ofAll(seen);
    }

    /** The graph without ε edges, numbered breadth-first. Throws the first fault that it meets. */
    static Trace flatten(SortedMap<Marker, PlainNode> roots) {
        GraphBuilder builder = new GraphBuilder();
        ArrayList<PlainNode> nodes = new ArrayList<>();
        IdentityHashMap<PlainNode, Integer> numbers = new IdentityHashMap<>();
        Function<PlainNode, Integer> number = node -> numbers.computeIfAbsent(node, absent -> {
            nodes.add(node);
            return builder.addNode();
        });
        roots.forEach((marker, root) -> builder.setInput(marker, number.apply(root)));
        ArrayList<Trace.Provenance> provenance = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            for (Edge edge : nodes.get(node).labelledEdges()) {
                builder.addEdge(node, edge.label().value().get(), number.apply(edge.target()));
                provenance.add(
                        new Trace.Provenance(edge.label().copied(), edge.label().sources(), edge.witnesses()));
            }
            for (Marker marker : nodes.get(node).reachedOutputs()) {
                builder.addOutput(node, marker);
            }
        }
        return new Trace(builder.build(), Vector.ofAll(provenance));
    }
}
