package dev.uncal.formats.internal.schema.meta;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;

/**
 * A type of values. Ecore's own types go by their plain names: {@code EString} is {@code String}, and both {@code EInt}
 * and {@code EIntegerObject} are {@code Int}.
 *
 * @param literals an enumeration's values as files spell them, the default first; in a graph they are strings
 * @param isPrimitive whether an attribute that is not set has a value all the same, as with Java's {@code int}
 */
public record DataType(String name, Kind kind, List<String> literals, boolean isPrimitive) implements Classifier {
    /** Which labels are values of a type. */
    public enum Kind {
        STRING,
        BOOLEAN,
        BYTE,
        SHORT,
        INT,
        LONG,
        BIG_INTEGER,
        REAL,
        ENUMERATION,
        /** The schema does not say: any label will do, and a text is read as a string. */
        OPAQUE
    }

    /** The type that a schema declares by a name alone. */
    public static DataType named(String name) {
        Kind kind = switch (name) {
            case "String" -> Kind.STRING;
            case "Boolean", "Bool" -> Kind.BOOLEAN;
            case "Integer", "Int", "Long" -> Kind.BIG_INTEGER;
            case "Double", "Float", "Real" -> Kind.REAL;
            default -> Kind.OPAQUE;
        };
        return new DataType(name, kind, List.empty(), false);
    }

    public boolean admits(Label value) {
        return switch (kind) {
            case STRING -> value instanceof Label.Text;
            case BOOLEAN -> value instanceof Label.Bool;
            case BYTE, SHORT, INT, LONG, BIG_INTEGER ->
                value instanceof Label.Int number && number.value().bitLength() < bits();
            case REAL -> value instanceof Label.Real || value instanceof Label.Int;
            case ENUMERATION -> value instanceof Label.Text text && literals.contains(text.value());
            case OPAQUE -> true;
        };
    }

    /** The value that a text stands for in XMI, if it is one of this type. */
    public Option<Label> parse(String text) {
        try {
            Label value = switch (kind) {
                case STRING, ENUMERATION, OPAQUE -> Label.text(text);
                case BOOLEAN ->
                    text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
                            ? Label.of(Boolean.parseBoolean(text))
                            : Label.text(text);
                case BYTE, SHORT, INT, LONG, BIG_INTEGER -> new Label.Int(new BigInteger(text));
                case REAL -> Label.of(Double.parseDouble(text));
            };
            return admits(value) ? Option.some(value) : Option.none();
        } catch (NumberFormatException e) {
            return Option.none();
        }
    }

    /** Its values in words, such as "a string". */
    public String describeValues() {
        return switch (kind) {
            case STRING -> "a string";
            case BOOLEAN -> "true or false";
            case BYTE, SHORT, INT, LONG -> "an integer of at most " + bits() + " bits";
            case BIG_INTEGER -> "an integer";
            case REAL -> "a number";
            case ENUMERATION -> literals.map(Label::text).mkString("one of ", ", ", "");
            case OPAQUE -> "a value";
        };
    }

    private int bits() {
        return switch (kind) {
            case BYTE -> Byte.SIZE;
            case SHORT -> Short.SIZE;
            case INT -> Integer.SIZE;
            case LONG -> Long.SIZE;
            default -> Integer.MAX_VALUE;
        };
    }
}
