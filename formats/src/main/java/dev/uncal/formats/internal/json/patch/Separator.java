package dev.uncal.formats.internal.json.patch;

/**
 * The white space before an item or a closing bracket.
 *
 * @param lineEnd empty where the line goes on
 * @param blanks holds the comma too, in a list whose lines start with their commas
 */
record Separator(String lineEnd, String blanks) {
    static final Separator NONE = new Separator("", "");
    static final Separator SPACE = new Separator("", " ");

    boolean breaks() {
        return !lineEnd.isEmpty();
    }

    boolean hasComma() {
        return blanks.indexOf(',') >= 0;
    }
}
