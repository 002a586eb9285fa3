package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.Samples;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds edits of a plain DOT graph in its own terms. */
final class PlainEdits {
    private static final List<String> KEYS = List.of("color", "label", "shape", "tailport", "_name", "a b", "key");
    private static final List<String> VALUES =
            List.of("red", "1.5", "two words", "say \"hi\"", "<b>x</b>", "node", "p:n", "é\\n", "-1");

    private final StoredGraph document;
    private final Graph graph;
    private Vector<Edit> edits = Vector.empty();
    private int nodes;

    PlainEdits(StoredGraph document) {
        this.document = document;
        this.graph = document.graph();
        this.nodes = graph.nodeCount();
    }

    Seq<Edit> withImplied() {
        return edits.appendAll(document.implied(edits));
    }

    String patched() {
        return document.patch(withImplied()).text().text();
    }

    /** The targets of a node's edges with a symbol. */
    List<Integer> all(int node, String symbol) {
        return edges(node, symbol).map(graph::target).boxed().toList();
    }

    /** The node or subgraph with a name. */
    int named(String name) {
        return Stream.concat(all(0, "node").stream(), all(0, "subgraph").stream())
                .filter(node -> all(node, "name").stream()
                        .anyMatch(value -> graph.label(graph.firstEdge(value)).equals(Label.text(name))))
                .findFirst()
                .orElseThrow();
    }

    int edge(int index) {
        return all(0, "edge").get(index);
    }

    void set(int node, String key, String value) {
        if (all(node, key).isEmpty()) {
            link(node, key, nodes++);
            edits = edits.append(new Edit.Insert(nodes - 1, Label.text(value), nodes++, Edit.Insert.LAST));
        } else {
            edits = edits.append(new Edit.Rename(graph.firstEdge(all(node, key).get(0)), Label.text(value)));
        }
    }

    void rekey(int node, String key, String newKey) {
        edges(node, key).forEach(edge -> edits = edits.append(new Edit.Rename(edge, Label.symbol(newKey))));
    }

    void unset(int node, String key) {
        edges(node, key).forEach(edge -> edits = edits.append(new Edit.Delete(edge)));
    }

    void link(int node, String symbol, int target) {
        edits = edits.append(new Edit.Insert(node, Label.symbol(symbol), target, Edit.Insert.LAST));
    }

    void unlink(int node, String symbol, int target) {
        edges(node, symbol)
                .filter(edge -> graph.target(edge) == target)
                .forEach(edge -> edits = edits.append(new Edit.Delete(edge)));
    }

    /** A new node that nothing refers to yet. */
    int withName(String name) {
        int node = nodes++;
        set(node, "name", name);
        return node;
    }

    int add(int owner, String role, String name) {
        int node = withName(name);
        link(owner, role, node);
        return node;
    }

    int connect(int owner, int tail, int head) {
        int edge = nodes++;
        link(owner, "edge", edge);
        link(edge, "tail", tail);
        link(edge, "head", head);
        return edge;
    }

    void retarget(int edge, String end, int node) {
        unset(edge, end);
        link(edge, end, node);
    }

    /** One edit of any kind, if the graph has the elements for it. */
    void addAny(Random random) {
        List<Integer> subgraphs = all(0, "subgraph");
        int owner = subgraphs.isEmpty() || random.nextBoolean() ? 0 : Samples.pick(random, subgraphs);
        String role = Samples.pick(random, List.of("node", "edge", "node", "edge", "subgraph"));
        if (all(0, "node").isEmpty() || all(0, role).isEmpty()) {
            add(owner, "node", "n" + nodes);
            return;
        }
        int some = Samples.pick(random, all(0, role));
        int node = Samples.pick(random, all(0, "node"));
        int holder = random.nextInt(6) == 0 ? 0 : some;
        String key = Samples.pick(random, KEYS);
        String value = Samples.pick(random, VALUES);
        int start = edits.size();
        switch (random.nextInt(13)) {
            case 0, 1 -> set(holder, key, value);
            case 2 -> unset(holder, key);
            case 3 -> rekey(holder, key, Samples.pick(random, KEYS));
            case 4 -> set(holder, "name", value);
            case 5, 6 -> unlink(0, role, some);
            case 7 -> unlink(owner, role, some);
            case 8 -> link(owner, role, some);
            case 9 -> set(add(owner, "node", "n" + nodes), key, value);
            case 10 ->
                set(
                        connect(
                                owner,
                                node,
                                random.nextBoolean() ? withName("a") : Samples.pick(random, all(0, "node"))),
                        key,
                        value);
            case 11 -> link(add(owner, "subgraph", "s" + nodes), role, some);
            default -> retarget(role.equals("edge") ? some : node, random.nextBoolean() ? "tail" : "head", node);
        }
        if (edits.size() > start
                && edits.get(start) instanceof Edit.Insert insert
                && insert.source() < graph.nodeCount()
                && random.nextBoolean()) {
            int from = insert.source();
            int after = graph.firstEdge(from) + random.nextInt(graph.endEdge(from) - graph.firstEdge(from) + 1) - 1;
            edits = edits.update(
                    start,
                    new Edit.Insert(
                            from,
                            insert.label(),
                            insert.target(),
                            after < graph.firstEdge(from) ? Edit.Insert.FIRST : after));
        }
    }

    private IntStream edges(int node, String symbol) {
        return node >= graph.nodeCount()
                ? IntStream.empty()
                : IntStream.range(graph.firstEdge(node), graph.endEdge(node))
                        .filter(edge -> graph.label(edge).equals(Label.symbol(symbol)));
    }
}
