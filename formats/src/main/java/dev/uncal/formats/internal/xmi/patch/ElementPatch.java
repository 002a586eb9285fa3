package dev.uncal.formats.internal.xmi.patch;

import dev.uncal.formats.internal.xmi.print.TagLayout;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.stream.Collectors;

/** Changes to one element's tags, attributes and children, laid out like the text around them. */
final class ElementPatch {
    /** Prints an element whose first line is indented already. */
    @FunctionalInterface
    interface Printable {
        String print(String indent, TagLayout style);
    }

    /** A child as it should be: an old element that stays, or else ({@link XmlTree#NONE}) what to print. */
    record Child(int kept, Printable text) {}

    private final XmlTree xml;
    private final TextLayout layout;
    private final TagLayout fileStyle;
    private final TextPatch patch;
    private final int element;
    private final ArrayDeque<Integer> freed = new ArrayDeque<>(1);
    private final ArrayList<String> attributes = new ArrayList<>();
    private final ArrayList<Printable> appended = new ArrayList<>();
    private String name;

    ElementPatch(XmlTree xml, TextLayout layout, TagLayout fileStyle, TextPatch patch, int element) {
        this.xml = xml;
        this.layout = layout;
        this.fileStyle = fileStyle;
        this.patch = patch;
        this.element = element;
        this.name = xml.name(element).written();
    }

    char quote() {
        int last = xml.endAttribute(element) - 1;
        return last < xml.firstAttribute(element) ? fileStyle.quote() : xml.quote(last);
    }

    void replace(int start, int end, String text) {
        patch.replace(start, end, text);
    }

    void rename(String newName) {
        if (!newName.equals(name)) {
            patch.replace(xml.start(element) + 1, xml.nameSpan(element).end(), newName);
            if (xml.hasEndTag(element)) {
                patch.replace(xml.contentEnd(element) + 2, xml.contentEnd(element) + 2 + name.length(), newName);
            }
            name = newName;
        }
    }

    /** Adds an attribute where one was removed, or else last. */
    void addAttribute(String text) {
        attributes.add(text);
    }

    void removeAttribute(int attribute) {
        freed.add(attribute);
    }

    void replaceChild(int child, Printable text) {
        patch.replace(xml.start(child), xml.end(child), printLike(child, text));
    }

    /** Turns the old elements of one list into the wanted ones. Those that stay must be in their old order. */
    void arrange(IntList old, Collection<Child> wanted) {
        IntSet kept = new IntOpenHashSet();
        int first = wanted.stream()
                .mapToInt(Child::kept)
                .filter(child -> child != XmlTree.NONE)
                .findFirst()
                .orElse(old.isEmpty() ? XmlTree.NONE : old.getInt(0));
        int previous = XmlTree.NONE;
        for (Child child : wanted) {
            if (child.kept() != XmlTree.NONE) {
                previous = child.kept();
                kept.add(previous);
            } else if (previous != XmlTree.NONE) {
                addAfter(previous, child.text());
            } else if (first != XmlTree.NONE) {
                addBefore(first, child.text());
            } else {
                appended.add(child.text());
            }
        }
        old.intStream().filter(child -> !kept.contains(child)).forEach(this::remove);
    }

    /** Writes out the attributes and children that have no old text to go by. */
    void finish() {
        for (String text : attributes) {
            if (freed.isEmpty()) {
                patch.insert(xml.attributesEnd(element), attributeGap() + text);
            } else {
                int attribute = freed.remove();
                patch.replace(xml.attributeStart(attribute), xml.valueEnd(attribute) + 1, text);
            }
        }
        for (int attribute : freed) {
            patch.delete(XmlText.skipSpaceBack(xml.text(), xml.attributeStart(attribute)), xml.valueEnd(attribute) + 1);
        }
        if (appended.isEmpty()) {
            return;
        }
        int last = xml.lastChild(element);
        if (last == XmlTree.NONE) {
            addFirstChildren();
        } else {
            appended.forEach(text -> addAfter(last, text));
        }
    }

    /** A new attribute gets a line of its own if each of the others has one. */
    private String attributeGap() {
        int last = xml.endAttribute(element) - 1;
        if (last < xml.firstAttribute(element)) {
            return " ";
        }
        int start = xml.attributeStart(last);
        return xml.text().substring(XmlText.skipSpaceBack(xml.text(), start), start);
    }

    private void addFirstChildren() {
        TagLayout style = fileStyle.like(xml, layout, element);
        String indent = layout.indent(xml.start(element));
        String inner = indent + style.step();
        String children = appended.stream()
                .map(text -> style.newLine(inner) + text.print(inner, style))
                .collect(Collectors.joining());
        if (!xml.hasEndTag(element)) {
            patch.replace(
                    xml.attributesEnd(element),
                    xml.end(element),
                    ">" + children + style.newLine(indent) + "</" + name + ">");
            return;
        }
        int end = xml.contentEnd(element);
        boolean isOnOwnLine = TagLayout.startsLine(xml, layout, end);
        patch.insert(XmlText.skipSpaceBack(xml.text(), end), children + (isOnOwnLine ? "" : style.newLine(indent)));
    }

    private void addAfter(int sibling, Printable text) {
        if (layout.ownsLines(xml.extent(sibling))) {
            layout.addAfter(patch, xml.extent(sibling), printLike(sibling, text));
        } else {
            patch.insert(xml.end(sibling), spaceBefore(sibling) + printLike(sibling, text));
        }
    }

    private void addBefore(int sibling, Printable text) {
        if (layout.ownsLines(xml.extent(sibling))) {
            layout.addBefore(patch, xml.extent(sibling), printLike(sibling, text));
        } else {
            patch.insert(
                    xml.start(sibling) - spaceBefore(sibling).length(),
                    spaceBefore(sibling) + printLike(sibling, text));
        }
    }

    private void remove(int child) {
        Extent extent = xml.extent(child);
        if (layout.ownsLines(extent)) {
            patch.delete(layout.linesStart(extent), layout.linesEnd(extent.end()));
        } else {
            patch.delete(layout.skipBlanksBack(extent.start()), extent.end());
        }
    }

    private String spaceBefore(int sibling) {
        int start = xml.start(sibling);
        return xml.text().substring(layout.skipBlanksBack(start), start);
    }

    private String printLike(int sibling, Printable text) {
        TagLayout style = fileStyle.like(xml, layout, sibling);
        return text.print(style.lineEnd().isEmpty() ? "" : layout.indent(xml.start(sibling)), style);
    }
}
