package dev.uncal.formats.internal.dot.plain.view;

import dev.uncal.formats.internal.dot.plain.model.ElementKind;
import dev.uncal.formats.internal.dot.plain.model.LinkRole;
import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.plain.patch.AttributeListStyle;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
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

/** Writes a view one statement a line: the nodes with their attributes, then the subgraphs, then the edges. */
public final class DotViewWriter {
    private static final String STEP = "  ";
    private static final int DEEPEST_INDENT = 40;

    private final DotView view;
    private final StringBuilder text = new StringBuilder();
    /** What is written directly in each graph. */
    private final HashMap<ViewElement, List<ViewElement>> contents = new HashMap<>();

    private DotViewWriter(DotView view) {
        this.view = view;
    }

    public static CharSequence write(DotView view) {
        return new DotViewWriter(view).run();
    }

    private CharSequence run() {
        requireDistinctEdges();
        view.nodes().forEach(node -> place(view.root(), node));
        view.nodes().forEach(node -> node.containers().forEach(container -> place(container, node)));
        view.subgraphs().forEach(subgraph -> place(Objects.requireNonNull(subgraph.parent), subgraph));
        for (ViewElement edge : view.edges()) {
            List<ViewElement> containers = edge.containers();
            if (containers.size() > 1 && identityOf(edge).isEmpty()) {
                throw DotViewReader.misfit("an edge lies in two subgraphs, of which neither holds the other");
            }
            (containers.isEmpty() ? List.of(view.root()) : containers).forEach(container -> place(container, edge));
        }
        Deque<Iterator<ViewElement>> open =
                new ArrayDeque<>(List.of(List.of(view.root()).iterator()));
        while (!open.isEmpty()) {
            int depth = open.size() - 1;
            ViewElement part = open.element().hasNext() ? open.element().next() : null;
            if (part == null) {
                open.pop();
                line(depth - 1, "}");
            } else if (part.kind == ElementKind.GRAPH) {
                begin(part, depth);
                open.push(contents.getOrDefault(part, List.of()).iterator());
            } else if (part.kind == ElementKind.NODE) {
                line(depth, name(part) + (depth == 1 ? list(part) : ""));
            } else {
                String operator = view.isDirected() ? " -> " : " -- ";
                line(
                        depth,
                        name(part.end(LinkRole.TAIL).node())
                                + operator
                                + name(part.end(LinkRole.HEAD).node())
                                + list(part));
            }
        }
        return text;
    }

    /** A subgraph inherits what stands above it, and so states only where it differs. */
    private void begin(ViewElement graph, int depth) {
        String name = graph.name() == null ? "" : name(graph) + " ";
        String root = (view.isStrict() ? "strict " : "") + (view.isDirected() ? "digraph " : "graph ");
        line(depth, (graph.parent == null ? root : "subgraph ") + name + "{");
        Map<String, String> inherited = graph.parent == null ? LinkedHashMap.empty() : attributesOf(graph.parent);
        attributesOf(graph)
                .merge(inherited.mapValues(value -> ""))
                .filter(attribute -> !inherited.contains(attribute))
                .forEach((key, value) -> line(depth + 1, AttributeListStyle.PLAIN.attribute(key, value)));
    }

    private void requireDistinctEdges() {
        HashSet<Tuple2<Set<String>, String>> seen = new HashSet<>();
        for (ViewElement edge : view.edges()) {
            String tail = name(edge.end(LinkRole.TAIL).node());
            String head = name(edge.end(LinkRole.HEAD).node());
            if (identityOf(edge)
                    .exists(key ->
                            !seen.add(Tuple.of(TreeSet.of(tail, view.isDirected() ? "->" + head : head), key)))) {
                throw DotViewReader.misfit("DOT would take two edges from " + tail + " to " + head + " for one");
            }
        }
    }

    /** What, with its ends, makes a second statement mean the same edge. */
    private Option<String> identityOf(ViewElement edge) {
        return view.isStrict() ? Option.some("") : Option.of(edge.value(Label.symbol(ResolvedStatement.KEY)));
    }

    private void place(ViewElement graph, ViewElement member) {
        contents.computeIfAbsent(graph, unseen -> new ArrayList<>()).add(member);
    }

    private void line(int depth, String line) {
        if (depth >= 0) {
            text.append(STEP.repeat(Math.min(depth, DEEPEST_INDENT)))
                    .append(line)
                    .append('\n');
        }
    }

    private static String list(ViewElement part) {
        return AttributeListStyle.PLAIN.list(attributesOf(part));
    }

    private static Map<String, String> attributesOf(ViewElement part) {
        Map<String, String> attributes = part.attributes();
        attributes.keySet().forEach(DotViewWriter::spellable);
        attributes.values().forEach(DotViewWriter::spellable);
        // The text is UTF-8, whatever the source's was.
        return attributes.containsKey("charset") && part.kind == ElementKind.GRAPH
                ? attributes.put("charset", "UTF-8")
                : attributes;
    }

    private static String name(ViewElement part) {
        return IdQuoting.BARE.spell(spellable(Objects.requireNonNull(part.name())));
    }

    private static String spellable(String value) {
        if (!IdQuoting.canSpell(value) || !Writable.canSpell(Label.text(value))) {
            throw UncalException.badInput(
                    Diagnostic.of("DOT cannot spell " + Label.text(value)).withHint(IdQuoting.HINT));
        }
        return value;
    }
}
