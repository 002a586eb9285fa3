package dev.uncal.lang.internal.syntax;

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

    @Override
    public String toString() {
        return "$" + text;
    }
}
