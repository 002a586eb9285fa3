package dev.uncal.api;

import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Models are often saved as {@code .xml} too, so that name alone does not tell plain XML from XMI. */
final class XmlOrXmi {
    private static final String XML = "xml";
    private static final String XMI = "xmi";
    private static final int HEAD_BYTES = 1 << 14;

    private XmlOrXmi() {}

    /** The format that a file's name suggests, or XMI if that is XML and the file is known to be a model. */
    static Format choose(Format byName, boolean isModel, FormatCatalog formats) {
        return isModel && isXml(byName) ? formats.named(XMI) : byName;
    }

    static boolean isXml(Format format) {
        return format.name().equals(XML);
    }

    static boolean isXmi(Format format) {
        return format.name().equals(XMI);
    }

    /** Whether the top element declares the namespace of XMI. */
    static boolean declaresXmi(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        // Without its zero bytes, UTF-16 reads as ASCII.
        String tags = head.replace("\0", "").replaceAll("(?s)<!--.*?-->|<[?!][^>]*>", "");
        return Pattern.compile("[^<]*<[^>]*\\sxmlns:xmi\\s*=").matcher(tags).lookingAt();
    }
}
