package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.collection.Iterator;

/**
 * The habits of a file, for new elements that have no neighbour to go by.
 *
 * @param step the indentation of one level
 * @param emptyEnd what stands between an empty element's last word and its slash
 */
record XmlStyle(String lineEnd, String step, String emptyEnd, char quote) {
    static XmlStyle of(XmlTree xml) {
        TextLayout layout = new TextLayout(xml.source(), XmlText::commentEnd);
        String step = elements(xml)
                .filter(element -> element > 0
                        && xml.source().line(xml.start(element))
                                > xml.source().line(xml.contentStart(xml.parent(element))))
                .map(element -> step(layout.indent(xml.start(xml.parent(element))), layout.indent(xml.start(element))))
                .headOption()
                .getOrElse("  ");
        boolean isSpaced = elements(xml)
                .find(element -> !xml.hasEndTag(element))
                .exists(element -> xml.text().startsWith(" /", xml.attributesEnd(element)));
        char quote = xml.endAttribute(xml.size() - 1) > 0 ? xml.quote(0) : '"';
        return new XmlStyle(layout.lineEnd(xml.start(0)), step, isSpaced ? " " : "", quote);
    }

    /** What goes before a child of an element that has this before it. Below a line that is shared, it is nothing. */
    String below(String indent) {
        return XmlGap.hasBreak(indent) ? indent + step : "";
    }

    private static String step(String outer, String inner) {
        return inner.startsWith(outer) ? inner.substring(outer.length()) : inner;
    }

    private static Iterator<Integer> elements(XmlTree xml) {
        return Iterator.range(0, xml.size());
    }
}
