package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.lang.edit.TypedText;
import io.vavr.control.Option;
import java.util.stream.Stream;

/** The ways to write a value. A collection's form travels between a source and its view as the spelling of its node. */
public enum TomlForm {
    SCALAR(""),
    ARRAY("[...]"),
    /** An array whose first element starts a line. */
    SPREAD_ARRAY("[\n...]"),
    INLINE_TABLE("{...}"),
    /** An inline table whose first key starts a line, which TOML 1.1 allows. */
    SPREAD_TABLE("{\n...}"),
    /** A table that the dots in keys make. */
    DOTTED("dotted.keys"),
    /** A table under its header, or the root. */
    SECTION("[table]"),
    /** A table that only the headers of its subtables name. */
    IMPLIED("[table]"),
    /** An array whose elements are sections. */
    TABLE_ARRAY("[[table]]");

    private final String sketch;

    TomlForm(String sketch) {
        this.sketch = sketch;
    }

    /** The form that a node's text asks for. */
    public static Option<TomlForm> of(TypedText text) {
        return text.spelling()
                .filter(spelling -> spelling.format().equals(TomlScalars.FORMAT))
                .flatMap(spelling -> Option.ofOptional(Stream.of(values())
                        .filter(form -> form.sketch.equals(spelling.text()))
                        .findFirst()));
    }

    TypedText text() {
        return TypedText.spelled(TomlScalars.FORMAT, sketch);
    }

    /** The form for another table like this one. */
    public TomlForm explicit() {
        return this == IMPLIED ? SECTION : this;
    }

    /** Whether it stands in one piece, behind an equals sign or as an element. */
    public boolean isValue() {
        return this == SCALAR || hasBrackets();
    }

    public boolean hasBrackets() {
        return this == ARRAY || this == INLINE_TABLE || isSpread();
    }

    public boolean isSpread() {
        return this == SPREAD_ARRAY || this == SPREAD_TABLE;
    }

    public NodeShape shape() {
        return switch (this) {
            case SCALAR -> NodeShape.SCALAR;
            case ARRAY, SPREAD_ARRAY, TABLE_ARRAY -> NodeShape.ARRAY;
            case INLINE_TABLE, SPREAD_TABLE, DOTTED, SECTION, IMPLIED -> NodeShape.MAP;
        };
    }
}
