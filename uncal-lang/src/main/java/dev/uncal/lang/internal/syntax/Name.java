package dev.uncal.lang.internal.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A variable. {@code text} is its name without the dollar sign. The serial is 0 as written; a translation or rewriting
 * that needs a fresh variable changes only the serial, so that messages can still use the user's name.
 */
public record Name(String text, int serial, Role role) {
    /** What the translation of UnQL+ uses a variable for. It changes no meaning, and tells a put what an edit is meant for. */
    public enum Role {
        PLAIN,
        /** The matches of an {@code optional}. */
        MATCHES,
        /** The value of a variable that might have been absent. */
        FIELD,
        /** What is empty if {@code ??} shows its default. */
        FIRST
    }

    /** The source. */
    public static final Name DB = of("db");

    public Name(String text, int serial) {
        this(text, serial, Role.PLAIN);
    }

    public static Name of(String text) {
        return new Name(text, 0);
    }

    /** The same variable. */
    public Name as(Role other) {
        return new Name(text, serial, other);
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
