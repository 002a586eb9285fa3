package dev.uncal.lang.format.layout;

/**
 * Writes the joints between a run of items. What follows an item is held back until the next one shows whether a
 * separator is due, and nothing is put on a line that a comment has ended.
 */
final class JointWriter {
    private final ListStyle style;
    private final StringBuilder held = new StringBuilder();
    private String beforeSeparator = "";
    private String separator = "";
    private boolean followsItem;

    /** The line break of a removed item, for the next one on its line to take. */
    private Spacing vacant = Spacing.NONE;

    JointWriter(ListStyle style) {
        this.style = style;
    }

    /** Notes the item that the next joint follows, with the separator that it needs if it is not the last. */
    void follow(ItemComments comments, String itsSeparator) {
        beforeSeparator = comments.after();
        separator = itsSeparator;
        held.append(comments.trailing());
        followsItem = true;
        vacant = Spacing.NONE;
    }

    /** Text that belongs to no item, and runs up to a line end. */
    void keep(String detached) {
        held.append(detached);
    }

    void vacate(Spacing spacing) {
        vacant = spacing.breaks() ? spacing : vacant;
    }

    /**
     * The joint before an item.
     *
     * @param wanted its spacing, unless it comes first or takes the place of a removed one
     * @param arrives whether its comments come from elsewhere, and so are indented anew
     */
    String before(Spacing wanted, ItemComments comments, boolean arrives) {
        Spacing spacing = choose(wanted);
        if (!spacing.breaks() && (holdsComment() || !comments.above().isEmpty())) {
            spacing = wanted.breaks() && !wanted.hasSeparator() ? wanted : style.newLine();
        }
        String above = spacing.lineEnd() + comments.above();
        if (arrives && !comments.above().isEmpty()) {
            above = new IndentShift(comments.margin(), spacing.blanks().replaceAll("\\S", " ")).apply(above);
            above = above.substring(0, Math.max(above.lastIndexOf('\n'), above.lastIndexOf('\r')) + 1);
        }
        boolean wouldTouch =
                followsItem && separator.isEmpty() && spacing.text().isEmpty();
        return release(spacing.hasSeparator() ? "" : separator)
                + above
                + (wouldTouch ? " " : spacing.blanks())
                + comments.before();
    }

    /** The joint before the closing bracket, or, in a list of lines, before the end of the text. */
    String end(String closing, boolean hasBracket) {
        if (!followsItem && hasBracket && !holdsComment() && closing.isBlank()) {
            return "";
        }
        boolean goesOn = closing.isEmpty() ? hasBracket : !TextLayout.isLineEnd(closing.charAt(0));
        boolean mustBreak = goesOn && holdsComment();
        return release(followsItem ? style.trailing() : "")
                + (mustBreak ? style.newLine().lineEnd() + style.margin() + closing.stripLeading() : closing);
    }

    private Spacing choose(Spacing wanted) {
        if (!followsItem) {
            return wanted.breaks() && !wanted.hasSeparator() && style.first().breaks() ? wanted : style.first();
        }
        return vacant.breaks() && !wanted.breaks() ? vacant : wanted;
    }

    private String release(String due) {
        String text = (due.isEmpty() && beforeSeparator.isBlank() ? "" : beforeSeparator) + due + held;
        held.setLength(0);
        return text;
    }

    private boolean holdsComment() {
        return !held.toString().isBlank();
    }
}
