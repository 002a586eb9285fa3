package dev.uncal.lang.format.layout;

/**
 * The white space before an item or a closing bracket.
 *
 * @param lineEnd empty where the line goes on
 * @param blanks holds the separator too, in a list whose lines start with their separators
 */
public record Spacing(String lineEnd, String blanks) {
    public static final Spacing NONE = new Spacing("", "");
    public static final Spacing SPACE = new Spacing("", " ");

    public boolean breaks() {
        return !lineEnd.isEmpty();
    }

    boolean hasSeparator() {
        return !blanks.isBlank();
    }

    String text() {
        return lineEnd + blanks;
    }

    /** The white space that a text ends with, from its last line end on. */
    static Spacing atEndOf(String gap) {
        int blanks = gap.length();
        while (blanks > 0 && (gap.charAt(blanks - 1) == ' ' || gap.charAt(blanks - 1) == '\t')) {
            blanks--;
        }
        int lineEnd = gap.startsWith("\r\n", blanks - 2)
                ? 2
                : blanks > 0 && TextLayout.isLineEnd(gap.charAt(blanks - 1)) ? 1 : 0;
        return new Spacing(gap.substring(blanks - lineEnd, blanks), gap.substring(blanks));
    }
}
