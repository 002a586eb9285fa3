package dev.uncal.formats.internal.dot.plain;

import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Writes a sketch one statement a line: the nodes with their attributes, then the subgraphs, then the edges. */
final class SketchWriter {
    private static final String STEP = "  ";
    private static final int DEEPEST_INDENT = 40;

    private final Sketch sketch;
    private final StringBuilder text = new StringBuilder();
    /** What is written directly in each graph. */
    private final HashMap<Part, List<Part>> contents = new HashMap<>();

    private SketchWriter(Sketch sketch) {
        this.sketch = sketch;
    }

    static CharSequence write(Sketch sketch) {
        return new SketchWriter(sketch).run();
    }

    private CharSequence run() {
        requireDistinctEdges();
        sketch.nodes().forEach(node -> place(sketch.root(), node));
        sketch.nodes().forEach(node -> node.homes().forEach(home -> place(home, node)));
        sketch.subgraphs().forEach(subgraph -> place(Objects.requireNonNull(subgraph.parent), subgraph));
        for (Part edge : sketch.edges()) {
            List<Part> homes = edge.homes();
            if (homes.size() > 1 && identityOf(edge).isEmpty()) {
                throw SketchReader.misfit("an edge lies in two subgraphs, of which neither holds the other");
            }
            (homes.isEmpty() ? List.of(sketch.root()) : homes).forEach(home -> place(home, edge));
        }
        Deque<Iterator<Part>> open =
                new ArrayDeque<>(List.of(List.of(sketch.root()).iterator()));
        while (!open.isEmpty()) {
            int depth = open.size() - 1;
            Part part = open.element().hasNext() ? open.element().next() : null;
            if (part == null) {
                open.pop();
                line(depth - 1, "}");
            } else if (part.kind == Kind.GRAPH) {
                begin(part, depth);
                open.push(contents.getOrDefault(part, List.of()).iterator());
            } else if (part.kind == Kind.NODE) {
                line(depth, name(part) + (depth == 1 ? list(part) : ""));
            } else {
                String operator = sketch.isDirected() ? " -> " : " -- ";
                line(
                        depth,
                        name(part.end(Role.TAIL).node())
                                + operator
                                + name(part.end(Role.HEAD).node())
                                + list(part));
            }
        }
        return text;
    }

    /** A subgraph inherits what stands above it, and so states only where it differs. */
    private void begin(Part graph, int depth) {
        String name = graph.name() == null ? "" : name(graph) + " ";
        String root = (sketch.isStrict() ? "strict " : "") + (sketch.isDirected() ? "digraph " : "graph ");
        line(depth, (graph.parent == null ? root : "subgraph ") + name + "{");
        Map<String, String> inherited = graph.parent == null ? LinkedHashMap.empty() : attributesOf(graph.parent);
        attributesOf(graph)
                .merge(inherited.mapValues(value -> ""))
                .filter(attribute -> !inherited.contains(attribute))
                .forEach((key, value) -> line(depth + 1, ListStyle.PLAIN.attribute(key, value)));
    }

    private void requireDistinctEdges() {
        HashSet<Tuple2<Set<String>, String>> seen = new HashSet<>();
        for (Part edge : sketch.edges()) {
            String tail = name(edge.end(Role.TAIL).node());
            String head = name(edge.end(Role.HEAD).node());
            if (identityOf(edge)
                    .exists(key ->
                            !seen.add(Tuple.of(TreeSet.of(tail, sketch.isDirected() ? "->" + head : head), key)))) {
                throw SketchReader.misfit("DOT would take two edges from " + tail + " to " + head + " for one");
            }
        }
    }

    /** What, with its ends, makes a second statement mean the same edge. */
    private Option<String> identityOf(Part edge) {
        return sketch.isStrict() ? Option.some("") : Option.of(edge.value(Label.symbol(Clause.KEY)));
    }

    private void place(Part graph, Part member) {
        contents.computeIfAbsent(graph, unseen -> new ArrayList<>()).add(member);
    }

    private void line(int depth, String line) {
        if (depth >= 0) {
            text.append(STEP.repeat(Math.min(depth, DEEPEST_INDENT)))
                    .append(line)
                    .append('\n');
        }
    }

    private static String list(Part part) {
        return ListStyle.PLAIN.list(attributesOf(part));
    }

    private static Map<String, String> attributesOf(Part part) {
        Map<String, String> attributes = part.attributes();
        attributes.keySet().forEach(SketchWriter::spellable);
        attributes.values().forEach(SketchWriter::spellable);
        // The text is UTF-8, whatever the source's was.
        return attributes.containsKey("charset") && part.kind == Kind.GRAPH
                ? attributes.put("charset", "UTF-8")
                : attributes;
    }

    private static String name(Part part) {
        return Quoting.BARE.spell(spellable(Objects.requireNonNull(part.name())));
    }

    private static String spellable(String value) {
        if (!Quoting.canSpell(value) || !Writable.canSpell(Label.text(value))) {
            throw UncalException.badInput(
                    Diagnostic.of("DOT cannot spell " + Label.text(value)).withHint(Quoting.HINT));
        }
        return value;
    }
}
