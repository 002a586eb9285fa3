package dev.uncal.formats.internal.json.patch;

/**
 * How a list is laid out, for new text to copy.
 *
 * @param margin the indentation of the line on which the list opens, which its separators include
 * @param first before the first item
 * @param between before any other
 * @param last before the closing bracket
 */
record JsonListStyle(
        String margin, Separator first, Separator between, Separator last, String colon, boolean trailingComma) {
    /** For new text with nothing to copy: {@code {"a": 1, "b": 2}}. */
    static final JsonListStyle PLAIN =
            new JsonListStyle("", Separator.NONE, Separator.SPACE, Separator.NONE, ": ", false);

    /** The same spacing, on one line. */
    JsonListStyle oneLine() {
        Separator comma = between.breaks() ? spaceLike(colon) : between;
        return new JsonListStyle("", Separator.NONE, comma, Separator.NONE, colon, false);
    }

    /** Who writes no space after a colon writes none after a comma. */
    static Separator spaceLike(String colon) {
        return colon.endsWith(":") ? Separator.NONE : Separator.SPACE;
    }
}
