package dev.uncal.formats.internal.xml.plain;

import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;

/** The labels that stand for the parts of an element. */
final class XmlKeys {
    static final Label TEXT = Label.symbol("#text");

    private static final String ATTRIBUTE = "@";

    private XmlKeys() {}

    static Label ofAttribute(String name) {
        return Label.symbol(ATTRIBUTE + name);
    }

    static boolean isAttribute(Label label) {
        return label instanceof Label.Symbol key && key.name().startsWith(ATTRIBUTE);
    }

    /** Whether a label is a value, or the key of one that has company. */
    static boolean isText(Label label) {
        return Labels.isValue(label) || label.equals(TEXT);
    }

    /** The name of an element or an attribute. */
    static String nameOf(Label key) {
        return Labels.spelling(key).substring(isAttribute(key) ? ATTRIBUTE.length() : 0);
    }

    /** A node's edges after the edits, but for its attributes. */
    static IntList contentOf(Delta delta, int node) {
        IntList edges = delta.edgesOf(node);
        edges.removeIf(edge -> isAttribute(delta.label(edge)));
        return edges;
    }

    static IntList attributesOf(Delta delta, int node) {
        IntList edges = delta.edgesOf(node);
        edges.removeIf(edge -> !isAttribute(delta.label(edge)));
        return edges;
    }

    /** The edge itself if it is a value, and else the only one below it, or {@link Delta#NONE}. */
    static int valueOf(Delta delta, int edge) {
        return Labels.isValue(delta.label(edge)) ? edge : delta.onlyEdge(delta.target(edge));
    }

    /** Whether a name has at most one prefix, and every parser takes its characters. */
    static boolean isName(String name) {
        String[] parts = name.split(":", -1);
        return parts.length <= 2 && Arrays.stream(parts).allMatch(XmlKeys::isLocalName);
    }

    private static boolean isLocalName(String name) {
        return !name.isEmpty()
                && XmlName.isStart(name.charAt(0))
                && name.chars().allMatch(c -> XmlName.isPart((char) c))
                && (name.chars().allMatch(c -> c <= '~') || isNameForJdk(name));
    }

    /** The JDK keeps to the fourth edition of XML 1.0, whose tables of letters are the narrowest. */
    private static boolean isNameForJdk(String name) {
        try {
            DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument()
                    .createElement(name);
            return true;
        } catch (DOMException | ParserConfigurationException unfit) {
            return false;
        }
    }
}
