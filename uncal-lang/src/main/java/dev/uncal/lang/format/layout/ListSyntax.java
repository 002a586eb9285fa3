package dev.uncal.lang.format.layout;

/**
 * What separates the items of a list.
 *
 * @param separators the characters that may, of which the first is the usual one; empty if only white space does
 * @param isOptional whether white space alone will do as well
 */
public record ListSyntax(String separators, boolean isOptional) {
    public static final ListSyntax COMMAS = new ListSyntax(",", false);
    public static final ListSyntax LINES = new ListSyntax("", false);

    String usual() {
        return separators.isEmpty() ? "" : separators.substring(0, 1);
    }
}
