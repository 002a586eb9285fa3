package dev.uncal.lang.testing;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A graph as lists of arrows, with edits and equality straight from their definitions. It judges the product's own. */
public final class PlainGraph {
    private record Arrow(Label label, Node target) {}

    private static final class Node {
        final List<Arrow> arrows = new ArrayList<>();
        final Set<Marker> outputs = new HashSet<>();
    }

    private record Step(Label label, int kind) {}

    private record Behaviour(int kind, Set<Marker> outputs, Set<Step> members, List<Step> items) {}

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Map<Marker, Node> roots = new HashMap<>();

    public PlainGraph(Graph graph) {
        this(graph, List.of());
    }

    /** The graph after some edits. */
    public PlainGraph(Graph graph, List<Edit> edits) {
        graph.inputs().forEach((marker, root) -> roots.put(marker, node(root)));
        insert(edits, Edit.Insert.FIRST);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            Label label = graph.label(edge);
            for (Edit edit : edits) {
                if (edit instanceof Edit.Rename rename && rename.edge() == edge) {
                    label = rename.label();
                }
            }
            if (!edits.contains(new Edit.Delete(edge))) {
                node(graph.source(edge)).arrows.add(new Arrow(label, node(graph.target(edge))));
            }
            insert(edits, edge);
        }
        insert(edits, Edit.Insert.LAST);
        for (int node = 0; node < graph.nodeCount(); node++) {
            graph.outputs(node).forEach(node(node).outputs::add);
        }
    }

    private void insert(List<Edit> edits, int place) {
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert && insert.after() == place) {
                node(insert.source()).arrows.add(new Arrow(insert.label(), node(insert.target())));
            }
        }
    }

    private Node node(int number) {
        return nodes.computeIfAbsent(number, absent -> new Node());
    }

    /**
     * Whether the graphs are bisimilar: nodes are told apart until no more can be.
     *
     * @param ordered whether the order and the number of an array's elements count too
     */
    public boolean isEquivalent(PlainGraph other, boolean ordered) {
        Map<Node, Integer> kinds = new HashMap<>();
        nodes.values().forEach(node -> kinds.put(node, 0));
        other.nodes.values().forEach(node -> kinds.put(node, 0));
        for (int known = 0, found = 1; found > known; ) {
            Map<Behaviour, Integer> numbers = new HashMap<>();
            Map<Node, Integer> before = new HashMap<>(kinds);
            kinds.replaceAll(
                    (node, kind) -> numbers.computeIfAbsent(behaviour(node, before, ordered), fresh -> numbers.size()));
            known = found;
            found = numbers.size();
        }
        return roots.keySet().equals(other.roots.keySet())
                && roots.keySet().stream()
                        .allMatch(marker -> kinds.get(roots.get(marker)).equals(kinds.get(other.roots.get(marker))));
    }

    private static Behaviour behaviour(Node node, Map<Node, Integer> kinds, boolean ordered) {
        Behaviour behaviour = new Behaviour(kinds.get(node), new HashSet<>(), new HashSet<>(), new ArrayList<>());
        for (Node joined : throughShortcuts(node, new LinkedHashSet<>())) {
            behaviour.outputs.addAll(joined.outputs);
            for (Arrow arrow : joined.arrows) {
                if (arrow.label != Label.EPSILON) {
                    (ordered && arrow.label == Label.ELEMENT ? behaviour.items : behaviour.members)
                            .add(new Step(arrow.label, kinds.get(arrow.target)));
                }
            }
        }
        return behaviour;
    }

    private static Set<Node> throughShortcuts(Node node, Set<Node> seen) {
        if (seen.add(node)) {
            node.arrows.stream()
                    .filter(arrow -> arrow.label == Label.EPSILON)
                    .forEach(arrow -> throughShortcuts(arrow.target, seen));
        }
        return seen;
    }
}
