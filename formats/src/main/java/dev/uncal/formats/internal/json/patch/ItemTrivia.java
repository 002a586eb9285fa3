package dev.uncal.formats.internal.json.patch;

/**
 * The text around an item, in the order it stands. The slots and items of a list, its commas and its brackets make up its
 * whole text.
 *
 * @param detached blank lines, and comments that they set apart, which stay when the item goes
 * @param remarks the comments that go where the item goes
 */
record ItemTrivia(String detached, Separator separator, Remarks remarks) {
    /**
     * An item's own comments.
     *
     * @param above whole lines, which stand between the separator's line end and its blanks
     * @param before on the item's line
     * @param after between the item and its comma
     * @param trailing behind the comma, up to the line end
     */
    record Remarks(String above, String before, String after, String trailing) {
        static final Remarks NONE = new Remarks("", "", "", "");
    }
}
