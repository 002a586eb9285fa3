package dev.uncal.formats.internal.toml.print;

/**
 * The layout for new text to copy.
 *
 * @param headerMargin the indentation of a header
 * @param margin that of a pair
 * @param assignment the equals sign with its blanks
 * @param keyWidth what keys are padded to, where the equals signs line up; else 0
 * @param padding inside the braces of an inline table
 * @param step how much further in the elements of a spread array stand
 * @param setsSectionsApart whether a blank line precedes a header
 */
public record TomlStyle(
        String headerMargin,
        String margin,
        String assignment,
        int keyWidth,
        String padding,
        String step,
        boolean setsSectionsApart) {
    public static final TomlStyle USUAL = new TomlStyle("", "", " = ", 0, " ", "    ", true);
}
