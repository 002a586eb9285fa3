package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.tree.unfold.GroupedGraph;
import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlParser;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.WriteSettings;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.Iterator;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;

/** Writes a graph as the edits that turn an empty file into it, so views and patches have the same rules and spellings. */
final class XmlViewWriter {
    private static final String BLANK = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<a/>\n";

    private final GroupedGraph grouped;
    private final Graph graph;
    private final WriteSettings settings;
    private final XmlGraph blank =
            new XmlGraph(XmlParser.parsePlain(new SourceText("", BLANK), Limits.DEFAULT), Limits.DEFAULT);
    private final ArrayList<Edit> edits = new ArrayList<>();
    private final BitSet open = new BitSet();
    private int nodes = blank.graph().nodeCount();

    private XmlViewWriter(Graph graph, WriteSettings settings) {
        this.grouped = new GroupedGraph(graph, settings.limits());
        this.graph = grouped.graph();
        this.settings = settings;
    }

    static String write(Graph graph, WriteSettings settings) {
        if (graph.root().isEmpty() || graph.inputs().size() > 1) {
            throw cannotHold("a graph that has not just one root");
        }
        return new XmlViewWriter(graph, settings).write();
    }

    private String write() {
        edits.add(new Edit.Delete(0));
        int root = grouped.root();
        Set<String> undeclared = undeclaredPrefixes();
        Label top = grouped.degree(root) == 1 ? graph.label(graph.firstEdge(root)) : Label.ELEMENT;
        boolean isDocument = top instanceof Label.Symbol && !XmlKeys.isAttribute(top) && !XmlKeys.isText(top);
        int parent = XmlGraph.ROOT;
        if (!isDocument || !undeclared.isEmpty()) {
            parent = add(parent, XmlView.VIEW, TypedText.NONE);
            for (String prefix : undeclared.add(XmlView.PREFIX)) {
                add(
                        add(parent, XmlKeys.ofAttribute("xmlns:" + prefix), TypedText.NONE),
                        Label.text(XmlView.namespaceFor(prefix)),
                        TypedText.NONE);
            }
        }
        copy(root, parent, 0);
        Delta delta = new Delta(blank.graph(), Vector.ofAll(edits));
        for (Diagnostic objection : XmlRules.objection(blank, delta, settings.limits())) {
            throw UncalException.badInput(Diagnostic.of(objection.message()).withHint("write it as JSON, YAML or DOT"));
        }
        return new XmlPatcher(blank, delta, StandardCharsets.UTF_8).patch();
    }

    /** The prefixes that are used where the view has no declaration of them. That of arrays and lone values is one. */
    private Set<String> undeclaredPrefixes() {
        record Visit(int node, Set<String> declared) {}
        Set<String> missing = TreeSet.empty();
        java.util.Set<Visit> seen = new java.util.HashSet<>();
        ArrayDeque<Visit> work = new ArrayDeque<>();
        work.add(new Visit(grouped.root(), TreeSet.of("", "xml", "xmlns")));
        while (!work.isEmpty()) {
            Visit visit = work.remove();
            for (int edge = graph.firstEdge(visit.node); edge < graph.endEdge(visit.node); edge++) {
                Set<String> declared = visit.declared.addAll(declaredAt(graph.target(edge)));
                Label label = keyOf(edge, visit.node == grouped.root());
                if (label instanceof Label.Symbol) {
                    String prefix = XmlName.of(XmlKeys.nameOf(label)).prefix();
                    missing = declared.contains(prefix) || !XmlKeys.isName(prefix) ? missing : missing.add(prefix);
                    Visit next = new Visit(graph.target(edge), declared);
                    if (seen.add(next)) {
                        work.add(next);
                    }
                }
            }
        }
        return missing;
    }

    private Iterator<String> declaredAt(int node) {
        return Iterator.range(graph.firstEdge(node), graph.endEdge(node))
                .map(graph::label)
                .filter(XmlKeys::isAttribute)
                .map(key -> XmlName.of(XmlKeys.nameOf(key)))
                .filter(XmlName::isDeclaration)
                .map(XmlName::declaredPrefix);
    }

    /** An array's element and a value that has company get an element of ours. A string that is a key is a name. */
    private Label keyOf(int edge, boolean isAtRoot) {
        Label label = graph.label(edge);
        if (label == Label.ELEMENT) {
            return XmlView.ITEM;
        } else if (label instanceof Label.Symbol) {
            return label;
        } else if (grouped.degree(graph.target(edge)) > 0) {
            return Label.symbol(Labels.spelling(label));
        }
        return isAtRoot || grouped.degree(graph.source(edge)) > 1 ? XmlView.VALUE : label;
    }

    private void copy(int node, int copy, int depth) {
        if (open.get(node)) {
            throw cannotHold("a cycle");
        } else if (!graph.outputs(node).isEmpty()) {
            throw cannotHold("the marker " + graph.outputs(node).head());
        } else if (depth > settings.limits().maxDepth() + 2) {
            throw cannotHold(
                    "elements deeper than the limit of " + settings.limits().maxDepth());
        }
        open.set(node);
        Presentation shown = settings.presentation();
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            TypedText text = shown.textOf(grouped.originalEdge(edge));
            Label key = keyOf(edge, depth == 0);
            if (key instanceof Label.Symbol && !key.equals(XmlView.VALUE)) {
                copy(graph.target(edge), add(copy, key, text), depth + 1);
            } else {
                int holder = key.equals(XmlView.VALUE) ? add(copy, key, TypedText.NONE) : copy;
                add(holder, asText(graph.label(edge), text), text);
            }
        }
        TypedText atEnd = shown.textOfNode(grouped.originalNode(node));
        if (!atEnd.comments().isEmpty()) {
            edits.add(new Edit.Annotate(copy, atEnd));
        }
        open.clear(node);
    }

    private static Label asText(Label value, TypedText text) {
        if (Labels.isNumber(value)) {
            return Label.text(text.spelling()
                    .map(TypedText.Spelling::text)
                    .filter(digits -> XmlView.valueOf(digits).contains(value))
                    .getOrElse(value::toString));
        }
        return value instanceof Label.Bool ? Label.text(value.toString()) : value;
    }

    private int add(int source, Label label, TypedText text) {
        settings.limits().checkEdges(edits.size());
        edits.add(new Edit.Insert(source, label, nodes, Edit.Insert.LAST, text));
        return nodes++;
    }

    private static UncalException cannotHold(String what) {
        return UncalException.badInput(Diagnostic.of("XML cannot hold " + what)
                .withHint("write it as DOT, with --to dot or a file that ends in .dot"));
    }
}
