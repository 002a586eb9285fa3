package dev.uncal.formats.internal.xmi.print;

import dev.uncal.formats.internal.xml.XmlTree;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How new tags are laid out.
 *
 * @param lineEnd empty where elements follow each other on one line
 * @param step the indentation of a child beyond its parent's
 * @param hanging the indentation of attributes beyond their tag's, if each has a line of its own
 */
public record TagLayout(
        String lineEnd, String step, @Nullable String hanging, char quote, String emptyEnd) {
    public static final TagLayout EMF = new TagLayout("\n", "  ", null, '"', "/>");

    /** The style of a file's first child element, and of its first attribute and empty tag. */
    public static TagLayout of(XmlTree xml, TextLayout layout) {
        String emptyEnd = IntStream.range(0, xml.size())
                .filter(element -> !xml.hasEndTag(element))
                .mapToObj(element -> emptyEnd(xml, element))
                .findFirst()
                .orElse(EMF.emptyEnd);
        char quote = xml.endAttribute(0) > 0 ? xml.quote(0) : EMF.quote;
        TagLayout top = new TagLayout(layout.lineEnd(xml.start(0)), EMF.step, null, quote, emptyEnd);
        return xml.size() > 1 ? top.like(xml, layout, 1) : top;
    }

    /** This style, with whatever an element shows of its own. */
    public TagLayout like(XmlTree xml, TextLayout layout, int element) {
        if (element == 0) {
            return this;
        }
        int first = xml.firstAttribute(element);
        boolean hasAttributes = first < xml.endAttribute(element);
        boolean startsLine = startsLine(xml, layout, xml.start(element));
        boolean hangs = hasAttributes && startsLine && startsLine(xml, layout, xml.attributeStart(first));
        return new TagLayout(
                startsLine ? layout.lineEnd(xml.start(element)) : "",
                startsLine ? beyond(layout, xml.start(element), xml.start(xml.parent(element))) : step,
                hangs ? beyond(layout, xml.attributeStart(first), xml.start(element)) : hasAttributes ? null : hanging,
                hasAttributes ? xml.quote(xml.endAttribute(element) - 1) : quote,
                xml.hasEndTag(element) ? emptyEnd : emptyEnd(xml, element));
    }

    /** What stands between two elements of this indentation. */
    public String newLine(String indent) {
        return lineEnd.isEmpty() ? "" : lineEnd + indent;
    }

    /** What stands before an attribute, in a tag of this indentation. */
    String gap(String indent) {
        return hanging == null || lineEnd.isEmpty() ? " " : lineEnd + indent + hanging;
    }

    public static boolean startsLine(XmlTree xml, TextLayout layout, int offset) {
        int before = layout.skipBlanksBack(offset);
        return before == 0 || TextLayout.isLineEnd(xml.text().charAt(before - 1));
    }

    private static String beyond(TextLayout layout, int inner, int outer) {
        String indent = layout.indent(inner);
        return indent.substring(Math.min(indent.length(), layout.indent(outer).length()));
    }

    private static String emptyEnd(XmlTree xml, int element) {
        return xml.text().startsWith(" />", xml.attributesEnd(element)) ? " />" : "/>";
    }
}
