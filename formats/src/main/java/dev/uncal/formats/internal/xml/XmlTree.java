package dev.uncal.formats.internal.xml;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.layout.Extent;
import io.vavr.collection.Map;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;

/** The elements and attributes of a well-formed text, each numbered in document order. The document element is 0. */
public final class XmlTree {
    public static final int NONE = -1;

    private final SourceText source;
    private final ArrayList<XmlName> names = new ArrayList<>();
    private final ArrayList<Map<String, String>> scopes = new ArrayList<>();
    private final IntArrayList parents = new IntArrayList();
    private final IntArrayList previous = new IntArrayList();
    private final IntArrayList following = new IntArrayList();
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList contentStarts = new IntArrayList();
    private final IntArrayList contentEnds = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList attributeRows = IntArrayList.of(0);
    private final ArrayList<XmlName> attributeNames = new ArrayList<>();
    private final IntArrayList attributeStarts = new IntArrayList();
    private final IntArrayList valueStarts = new IntArrayList();
    private final IntArrayList valueEnds = new IntArrayList();

    private final java.util.Map<String, String> entities;
    private int prologEnd;

    XmlTree(SourceText source, java.util.Map<String, String> entities) {
        this.entities = entities;
        this.source = source;
    }

    public SourceText source() {
        return source;
    }

    public String text() {
        return source.text();
    }

    public int size() {
        return names.size();
    }

    public XmlName name(int element) {
        return names.get(element);
    }

    /** The namespaces in force at an element, by prefix. */
    public Map<String, String> scope(int element) {
        return scopes.get(element);
    }

    /** What a prefix stands for at an element, or the empty string. */
    public String namespace(int element, String prefix) {
        return scopes.get(element).getOrElse(prefix, "");
    }

    public int parent(int element) {
        return parents.getInt(element);
    }

    public int firstChild(int element) {
        return following.getInt(element) > element + 1 ? element + 1 : NONE;
    }

    public int nextSibling(int element) {
        int next = following.getInt(element);
        return next < size() && parent(next) == parent(element) ? next : NONE;
    }

    public int lastChild(int element) {
        int last = following.getInt(element) - 1;
        while (last > element && parent(last) != element) {
            last = parent(last);
        }
        return last > element ? last : NONE;
    }

    public int start(int element) {
        return starts.getInt(element);
    }

    public int end(int element) {
        return ends.getInt(element);
    }

    /** The end of the start tag. */
    public int contentStart(int element) {
        return contentStarts.getInt(element);
    }

    /** The start of the end tag, or the element's end if it has none. */
    public int contentEnd(int element) {
        return contentEnds.getInt(element);
    }

    public boolean hasEndTag(int element) {
        return contentEnd(element) < end(element);
    }

    /** The end of the last attribute, or else of the name. */
    public int attributesEnd(int element) {
        int last = endAttribute(element) - 1;
        return last < firstAttribute(element) ? nameSpan(element).end() : valueEnd(last) + 1;
    }

    public Span nameSpan(int element) {
        int start = start(element) + 1;
        return new Span(source, start, start + name(element).written().length());
    }

    public Extent extent(int element) {
        int before = previous.getInt(element);
        int gap = before != NONE ? end(before) : element == 0 ? start(0) : contentStart(parent(element));
        return new Extent(gap, start(element), end(element));
    }

    /** The character data of an element without children. */
    public String content(int element) {
        return decode(contentStart(element), contentEnd(element), false);
    }

    /** The value of character data that stands between two offsets. */
    public String decode(int start, int end, boolean inAttribute) {
        return XmlText.decode(text(), start, end, inAttribute, entities);
    }

    /** Only white space and comments lie between this offset and the document's element. */
    public int prologEnd() {
        return prologEnd;
    }

    public int firstAttribute(int element) {
        return attributeRows.getInt(element);
    }

    public int endAttribute(int element) {
        return attributeRows.getInt(element + 1);
    }

    public XmlName attributeName(int attribute) {
        return attributeNames.get(attribute);
    }

    public int attributeStart(int attribute) {
        return attributeStarts.getInt(attribute);
    }

    /** Just past the opening quote. */
    public int valueStart(int attribute) {
        return valueStarts.getInt(attribute);
    }

    /** At the closing quote. */
    public int valueEnd(int attribute) {
        return valueEnds.getInt(attribute);
    }

    public Span valueSpan(int attribute) {
        return new Span(source, valueStart(attribute), valueEnd(attribute));
    }

    public char quote(int attribute) {
        return text().charAt(valueEnd(attribute));
    }

    public String value(int attribute) {
        return decode(valueStart(attribute), valueEnd(attribute), true);
    }

    void endProlog(int offset) {
        prologEnd = size() == 0 ? offset : prologEnd;
    }

    void addAttribute(XmlName name, int start, int valueStart, int valueEnd) {
        attributeNames.add(name);
        attributeStarts.add(start);
        valueStarts.add(valueStart);
        valueEnds.add(valueEnd);
    }

    /** Adds an element, which takes the attributes added since the last one. */
    int open(XmlName name, Map<String, String> scope, int parent, int sibling, int start, int contentStart) {
        names.add(name);
        scopes.add(scope);
        parents.add(parent);
        previous.add(sibling);
        starts.add(start);
        contentStarts.add(contentStart);
        contentEnds.add(contentStart);
        ends.add(contentStart);
        following.add(size());
        attributeRows.add(attributeNames.size());
        return size() - 1;
    }

    void close(int element, int contentEnd, int end) {
        contentEnds.set(element, contentEnd);
        ends.set(element, end);
        following.set(element, size());
    }
}
