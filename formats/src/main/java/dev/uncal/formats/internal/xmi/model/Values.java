package dev.uncal.formats.internal.xmi.model;

import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.formats.internal.schema.meta.DataType;
import dev.uncal.formats.internal.schema.meta.Feature;
import dev.uncal.formats.internal.xml.XmlText;
import dev.uncal.lang.graph.Label;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** The texts of attribute values, and their labels. */
public final class Values {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9][0-9]*");
    private static final Pattern DATE = Pattern.compile("[0-9]{1,4}-[0-9]{1,2}-[0-9]{1,2}(T[0-9:.+Z-]+)?");

    private Values() {}

    /** A text that is no value of its type stays a string, for validation to report. */
    public static Label read(DataType type, String text) {
        if (type.kind() == DataType.Kind.REAL && WHOLE.matcher(text).matches()) {
            return new Label.Int(new BigInteger(text));
        }
        Label value = type.parse(text).getOrNull();
        return value == null || (value instanceof Label.Real && !Writable.canSpell(value)) ? Label.text(text) : value;
    }

    public static String spell(Label value) {
        return value instanceof Label.Text text ? text.value() : value.toString();
    }

    /** Throws unless the value would read back as itself, here and in EMF. */
    static void require(Feature feature, DataType type, Label value) {
        if (value.equals(Label.NULL) && !type.isPrimitive()) {
            return;
        }
        String text = spell(value);
        if (!type.admits(value) || !read(type, text).equals(value)) {
            String wanted = type.kind() == DataType.Kind.OPAQUE ? "a string" : type.describeValues();
            throw new InvalidModel(feature + " takes " + wanted + ", not " + value);
        } else if (type.name().equals("Date")
                && type.kind() == DataType.Kind.OPAQUE
                && !DATE.matcher(text).matches()) {
            throw new InvalidModel(feature + " takes a date such as \"2031-12-24\", not " + value);
        } else if (!XmlText.canHold(text)) {
            throw new InvalidModel("XML cannot hold a character in " + value);
        }
    }

    public static boolean isWord(String text) {
        return !text.isEmpty() && text.chars().noneMatch(c -> XmlText.isSpace((char) c));
    }
}
