package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.lang.diagnostic.Span;

/**
 * One key with its value, and where they stand. What lies between the two is the separator.
 *
 * @param start of its first line; indentation and {@code export} come before the key
 * @param end of its last line; a comment may follow the value
 */
public record SettingLine(String key, String value, int start, Span keyPlace, Span valuePlace, int end) {

    /** What stands before the key on its own line. */
    public String lead() {
        return text(keyPlace.source().lineStart(keyPlace.line()), keyPlace.start());
    }

    public String separator() {
        return text(keyPlace.end(), valuePlace.start());
    }

    public String tail() {
        return text(valuePlace.end(), end);
    }

    /** The comment behind the value, without its marker. */
    public String comment() {
        return tail().indexOf('#') < 0 ? "" : tail().substring(tail().indexOf('#') + 1);
    }

    private String text(int from, int to) {
        return keyPlace.source().text().substring(from, to);
    }
}
