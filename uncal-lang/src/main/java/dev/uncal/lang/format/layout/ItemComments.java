package dev.uncal.lang.format.layout;

/**
 * The comments that go where an item goes, each with the white space that sets it off from the item.
 *
 * @param margin the indentation of {@code above}, which gives way to that of the item's new line
 * @param above whole lines directly above the item, with their line ends
 * @param before on the item's line
 * @param after between the item and its separator
 * @param trailing behind the separator, up to the line end
 */
public record ItemComments(String margin, String above, String before, String after, String trailing) {
    public static final ItemComments NONE = new ItemComments("", "", "", "", "");
}
