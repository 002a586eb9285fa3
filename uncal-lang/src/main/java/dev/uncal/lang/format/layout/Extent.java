package dev.uncal.lang.format.layout;

/**
 * Where an item, such as a statement or a member, stands in a text.
 *
 * @param gap the end of the token before it; only white space and comments lie between that and {@code start}
 */
public record Extent(int gap, int start, int end) {}
