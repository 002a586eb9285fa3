package dev.uncal.lang.format.layout;

/**
 * How a list is laid out, for new text to copy.
 *
 * @param margin the indentation of a closing bracket that a comment forces onto a new line
 * @param first before the first item
 * @param between before any other
 * @param last before the closing bracket
 * @param newLine before an item that a comment forces onto a new line
 * @param trailing the separator behind the last item, or nothing
 */
public record ListStyle(String margin, Spacing first, Spacing between, Spacing last, Spacing newLine, String trailing) {
    /** A list on one line, with nothing inside its brackets but items and separators: {@code [1, 2]}. */
    public static ListStyle oneLine(String margin, Spacing between, Spacing newLine) {
        return new ListStyle(margin, Spacing.NONE, between, Spacing.NONE, newLine, "");
    }
}
