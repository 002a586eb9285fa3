package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;

/**
 * The graph of an XML text, and where each of its edges stands. Node 0 is the root, and the elements follow in the order of
 * the text.
 */
final class XmlGraph {
    static final int ROOT = 0;

    /** What an edge stands for. */
    enum Part {
        ELEMENT,
        ATTRIBUTE,
        /** The key of a text that has company. */
        TEXT_KEY,
        ATTRIBUTE_VALUE,
        TEXT
    }

    /** A string that gets a node of its own, below an attribute's key or a text's. */
    private record Held(int node, Part part, int start, int end) {}

    private final XmlTree xml;
    private final GraphBuilder builder = new GraphBuilder();
    private final ArrayList<Part> parts = new ArrayList<>();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final ArrayList<Held> held = new ArrayList<>();
    private final int[] entries;
    private final Graph graph;

    XmlGraph(XmlTree xml, Limits limits) {
        this.xml = xml;
        builder.addNodes(xml.size() + 1);
        builder.setInput(Marker.DEFAULT, ROOT);
        addElement(ROOT, 0);
        for (int element = 0; element < xml.size(); element++) {
            addAttributes(element);
            addContent(element);
            limits.checkEdges(builder.edgeCount() + (long) held.size());
        }
        held.forEach(this::addString);
        held.clear();
        graph = builder.build();
        entries = new int[graph.nodeCount()];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            entries[graph.target(edge)] = edge;
        }
    }

    XmlTree xml() {
        return xml;
    }

    Graph graph() {
        return graph;
    }

    Part partOf(int edge) {
        return parts.get(edge);
    }

    /** Of a name, or of a string without its quotes. */
    Span placeOf(int edge) {
        return new Span(xml.source(), starts.getInt(edge), ends.getInt(edge));
    }

    /** The element that a node stands for, or {@link XmlTree#NONE}. */
    int elementAt(int node) {
        return node <= xml.size() ? node - 1 : XmlTree.NONE;
    }

    /** The edge that leads to a node other than the root. */
    int entryOf(int node) {
        return entries[node];
    }

    /** Whether an element is an only child, and is a record or the singular of its parent, as {@code module} is of {@code modules}. */
    boolean isLoneItem(int edge) {
        int element = partOf(edge) == Part.ELEMENT ? elementAt(graph.target(edge)) : XmlTree.NONE;
        if (element <= 0 || xml.firstChild(xml.parent(element)) != xml.lastChild(xml.parent(element))) {
            return false;
        }
        String name = xml.name(element).local();
        String above = xml.name(xml.parent(element)).local();
        boolean isPlural = above.equals(name + "s")
                || above.equals(name + "es")
                || above.equals(name.replaceAll("y$", "") + "ies");
        int first = graph.firstEdge(graph.target(edge));
        int last = graph.endEdge(graph.target(edge)) - 1;
        return isPlural || (first < last && graph.labelId(first) != graph.labelId(last));
    }

    /** The nodes that edits touch, and those above them. All others keep their text. */
    IntSet affectedBy(Delta delta) {
        IntSet affected = new IntOpenHashSet();
        for (int touched : delta.touched()) {
            int node = touched;
            while (affected.add(node) && node != ROOT && delta.isOld(node)) {
                node = graph.source(entryOf(node));
            }
        }
        return affected;
    }

    /** The white space and comments before an element, unless text stands there. */
    Option<String> gapBefore(int element) {
        return gap(element == 0 ? xml.prologEnd() : xml.extent(element).gap(), xml.start(element));
    }

    Option<String> gapAfter(int element) {
        if (element == 0) {
            return gap(xml.end(0), xml.text().length());
        }
        int next = xml.nextSibling(element);
        return gap(xml.end(element), next == XmlTree.NONE ? xml.contentEnd(xml.parent(element)) : xml.start(next));
    }

    private Option<String> gap(int start, int end) {
        return Option.when(
                XmlGap.isBlank(xml.text(), start, end), () -> xml.text().substring(start, end));
    }

    private void addAttributes(int element) {
        for (int attribute = xml.firstAttribute(element); attribute < xml.endAttribute(element); attribute++) {
            String name = xml.attributeName(attribute).written();
            int start = xml.attributeStart(attribute);
            int node = builder.addNode();
            add(element + 1, XmlKeys.ofAttribute(name), node, Part.ATTRIBUTE, start, start + name.length());
            held.add(new Held(node, Part.ATTRIBUTE_VALUE, xml.valueStart(attribute), xml.valueEnd(attribute)));
        }
    }

    private void addContent(int element) {
        int from = xml.contentStart(element);
        int end = xml.contentEnd(element);
        if (xml.firstChild(element) == XmlTree.NONE && xml.firstAttribute(element) == xml.endAttribute(element)) {
            if (xml.hasEndTag(element) && !XmlGap.isLayout(xml.text(), from, end)) {
                addString(new Held(element + 1, Part.TEXT, from, end));
            }
            return;
        }
        for (int child = xml.firstChild(element); child != XmlTree.NONE; child = xml.nextSibling(child)) {
            addRun(element, from, xml.start(child));
            addElement(element + 1, child);
            from = xml.end(child);
        }
        addRun(element, from, end);
    }

    private void addRun(int element, int start, int end) {
        if (!XmlGap.isBlank(xml.text(), start, end)) {
            int node = builder.addNode();
            add(element + 1, XmlKeys.TEXT, node, Part.TEXT_KEY, start, end);
            held.add(new Held(node, Part.TEXT, start, end));
        }
    }

    private void addElement(int node, int element) {
        Span name = xml.nameSpan(element);
        add(node, Label.symbol(xml.name(element).written()), element + 1, Part.ELEMENT, name.start(), name.end());
    }

    private void addString(Held string) {
        Label value = Label.text(xml.decode(string.start, string.end, string.part == Part.ATTRIBUTE_VALUE));
        add(string.node, value, builder.addNode(), string.part, string.start, string.end);
    }

    private void add(int source, Label label, int target, Part part, int start, int end) {
        builder.addEdge(source, label, target);
        parts.add(part);
        starts.add(start);
        ends.add(end);
    }
}
