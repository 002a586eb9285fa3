package dev.uncal.lang.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A variable. {@code text} is its name without the dollar sign. The serial is 0 as written; a translation or rewriting
 * that needs a fresh variable changes only the serial, so that messages can still use the user's name.
 */
public record Name(String text, int serial) {
    /** The source. */
    public static final Name DB = of("db");

    public static Name of(String text) {
        return new Name(text, 0);
    }

    // Written out, since a record's own are linked at every start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name that && serial == that.serial && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + serial;
    }

    @Override
    public String toString() {
        return "$" + text;
    }
}
