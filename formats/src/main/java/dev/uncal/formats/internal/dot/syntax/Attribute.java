package dev.uncal.formats.internal.dot.syntax;

/**
 * {@code name = value}.
 *
 * @param value without quotes; backslashes are still as written, except before a quote or a line end
 * @param html whether the value stood in angle brackets
 * @param gap the end of the token before it
 */
public record Attribute(String name, String value, boolean html, int gap, int start, int valueStart, int end) {}
