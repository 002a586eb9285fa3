package dev.uncal.lang.format;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;

/** A key that its map has again further on. The graph has only the last member of that name. */
public record RepeatedKey(Span earlier, Span last) {
    /** Names the key and both of its lines. */
    public Diagnostic describe(String prefix, String consequence) {
        String lines = earlier.line() == last.line()
                ? "twice on line " + last.line()
                : "on lines " + earlier.line() + " and " + last.line();
        return Diagnostic.at(last, prefix + "duplicate key " + last.text() + ", " + lines + ": " + consequence);
    }
}
