package dev.uncal.formats.internal.xmi.read;

import dev.uncal.formats.internal.xml.XmlName;
import dev.uncal.formats.internal.xml.XmlTree;

/** The attributes and elements that XMI keeps for itself. */
public enum Markup {
    /** No markup: a feature's value. */
    FEATURE,
    TYPE,
    ID,
    IDREF,
    HREF,
    NIL,
    SCHEMA_LOCATION,
    OTHER;

    public static final String XMI_URI = "http://www.omg.org/XMI";
    public static final String XSI_URI = "http://www.w3.org/2001/XMLSchema-instance";

    public static Markup of(XmlTree xml, int element, int attribute) {
        XmlName name = xml.attributeName(attribute);
        if (name.isDeclaration()) {
            return OTHER;
        } else if (name.prefix().isEmpty()) {
            return name.local().equals("href") ? HREF : FEATURE;
        }
        String namespace = xml.namespace(element, name.prefix());
        if (!namespace.equals(XSI_URI) && !isXmi(namespace)) {
            return OTHER;
        }
        return switch (name.local()) {
            case "type" -> TYPE;
            case "id" -> ID;
            case "idref" -> IDREF;
            case "nil" -> xml.value(attribute).equals("true") ? NIL : OTHER;
            case "schemaLocation" -> SCHEMA_LOCATION;
            default -> OTHER;
        };
    }

    /** Each version of XMI has a namespace of its own. */
    public static boolean isXmi(String namespace) {
        return namespace.equals(XMI_URI) || namespace.contains(".omg.org/spec/XMI");
    }

    /** Whether it is such as {@code xmi:XMI} or {@code xmi:Extension}, and so no part of the model. */
    public static boolean isOwnElement(XmlTree xml, int element) {
        String prefix = xml.name(element).prefix();
        return (element == 0 || !prefix.isEmpty()) && isXmi(xml.namespace(element, prefix));
    }

    /** The element's attribute of this kind, or {@link XmlTree#NONE}. */
    public int on(XmlTree xml, int element) {
        for (int attribute = xml.firstAttribute(element); attribute < xml.endAttribute(element); attribute++) {
            if (of(xml, element, attribute) == this) {
                return attribute;
            }
        }
        return XmlTree.NONE;
    }

    public boolean isOn(XmlTree xml, int element) {
        return on(xml, element) != XmlTree.NONE;
    }
}
