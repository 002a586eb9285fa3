package dev.uncal.lang.format.layout;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A list in a text. It divides the white space and the comments among the items, and reads only around those that it is
 * asked about.
 */
public final class TextList {
    /**
     * Where the items stand, without their separators.
     *
     * @param open behind the opening bracket; without one, where the list starts
     * @param close at the closing bracket; without one, where the list ends
     * @param start of the item with an index
     */
    public record Items(int open, int close, int size, IntUnaryOperator start, IntUnaryOperator end) {
        /** One or more items, of which the first tells where the list opens. */
        public static Items of(List<Extent> items, int close) {
            return new Items(
                    items.get(0).gap(),
                    close,
                    items.size(),
                    index -> items.get(index).start(),
                    index -> items.get(index).end());
        }
    }

    /**
     * The text around an item.
     *
     * @param detached blank lines above it, and comments that they set apart, which stay when the item goes
     */
    record Surroundings(String detached, Spacing spacing, ItemComments comments) {}

    /** What follows an item: its separator unless that starts a line, and where the next item's surroundings start. */
    private record Tail(String after, String separator, String trailing, int end) {}

    final TextLayout layout;
    final ListSyntax syntax;
    final Items items;
    private final String text;

    public TextList(TextLayout layout, ListSyntax syntax, Items items) {
        this.layout = layout;
        this.syntax = syntax;
        this.items = items;
        this.text = layout.text();
    }

    public int size() {
        return items.size();
    }

    public ItemComments commentsOf(int index) {
        return around(index).comments();
    }

    /** The style that the list shows, or else one space after a separator and two for each level. */
    public ListStyle style() {
        String margin = layout.indent(items.open());
        return style(margin, Spacing.SPACE, margin + "  ");
    }

    /**
     * The style that the list shows, as near its end as it can. The arguments are for what it does not show.
     *
     * @param margin as {@link ListStyle#margin}
     * @param space between items on one line
     * @param indent of an item on a new line
     */
    public ListStyle style(String margin, Spacing space, String indent) {
        Spacing last = Spacing.atEndOf(closing());
        Spacing newLine = new Spacing(layout.lineEnd(items.open()), indent);
        if (size() == 0) {
            return last.breaks() || startsText()
                    ? new ListStyle(margin, newLine, newLine, last, newLine, "")
                    : new ListStyle(margin, last, space, last, newLine, "");
        }
        Spacing between = spacingAfter(size() - 1, space);
        return new ListStyle(
                margin,
                around(0).spacing(),
                between,
                last,
                between.breaks() && !between.hasSeparator() ? between : newLine,
                tail(size() - 1).separator());
    }

    /** What sets a new item off from an old one before it. The first has no separator before it, so the second tells. */
    Spacing spacingAfter(int index, Spacing space) {
        Spacing own = around(index).spacing();
        if (index + 1 == size()) {
            return index == 0 && !own.breaks() ? space : own;
        }
        Spacing next = around(index + 1).spacing();
        return index == 0 || !next.breaks() ? next : own;
    }

    /** The separator for an item that has another behind it: its own, or else that of the list's last two. */
    String separatorAfter(int index) {
        int model = Math.min(index, size() - 2);
        String own = model < 0 ? "" : tail(model).separator();
        boolean doesWithout = model >= 0
                && syntax.isOptional()
                && !around(model + 1).spacing().hasSeparator()
                && !around(model + 1).spacing().text().isEmpty();
        return own.isEmpty() && !doesWithout ? syntax.usual() : own;
    }

    Surroundings around(int index) {
        int from = index == 0 ? openingEnd() : tail(index - 1).end();
        int start = items.start().applyAsInt(index);
        int lineStart = lastLineStart(from, start);
        int blanksEnd = Math.min(start, layout.skipBlanks(lineStart));
        if (blanksEnd < start && isSeparator(blanksEnd)) {
            blanksEnd = layout.skipBlanks(blanksEnd + 1);
        }
        int ownStart = lineStart == from ? from : layout.linesStart(new Extent(from, start, start));
        String lead = (from == 0 ? layout.lineEnd(0) : "") + text.substring(from, ownStart);
        int lineEnd = lead.length() - (lead.endsWith("\r\n") ? 2 : lead.isEmpty() ? 0 : 1);
        Tail tail = tail(index);
        return new Surroundings(
                lead.substring(0, lineEnd),
                new Spacing(lead.substring(lineEnd), text.substring(lineStart, blanksEnd)),
                new ItemComments(
                        ownStart == lineStart ? "" : layout.indent(start),
                        text.substring(ownStart, lineStart),
                        text.substring(blanksEnd, start),
                        tail.after(),
                        tail.trailing()));
    }

    /** Such a list is taken to have a line end before it, so that its first line is like the others. */
    boolean startsText() {
        return items.open() == 0;
    }

    /** The comments that follow the opening bracket and end its line. */
    String opening() {
        return text.substring(items.open(), openingEnd());
    }

    /** What stands between the last item's surroundings and the closing bracket. */
    String closing() {
        int from = size() == 0 ? openingEnd() : tail(size() - 1).end();
        return (from == 0 ? layout.lineEnd(0) : "") + text.substring(from, items.close());
    }

    /** Where the text between an item and the one before it starts. The size stands for the closing bracket. */
    int gapStart(int index) {
        return index == 0 ? items.open() : items.end().applyAsInt(index - 1);
    }

    int gapEnd(int index) {
        return index == size() ? items.close() : items.start().applyAsInt(index);
    }

    private int openingEnd() {
        return startsText() ? 0 : restOfLine(items.open());
    }

    private Tail tail(int index) {
        int end = gapStart(index + 1);
        int limit = gapEnd(index + 1);
        int next = Math.min(limit, layout.skipTrivia(end));
        if (next < limit && isSeparator(next) && !(index + 1 < size() && leadsLine(end, next, limit))) {
            int lineEnd = restOfLine(next + 1);
            return new Tail(
                    text.substring(end, next),
                    text.substring(next, next + 1),
                    text.substring(next + 1, lineEnd),
                    lineEnd);
        }
        int lineEnd = restOfLine(end);
        if (lineEnd > end || lastLineStart(end, next) > end) {
            return new Tail("", "", text.substring(end, lineEnd), lineEnd);
        }
        int commentsEnd = Math.max(end, layout.skipBlanksBack(next));
        return new Tail(text.substring(end, commentsEnd), "", "", commentsEnd);
    }

    private boolean isSeparator(int offset) {
        return syntax.separators().indexOf(text.charAt(offset)) >= 0;
    }

    /** Whether a separator starts the line of the next item. */
    private boolean leadsLine(int itemEnd, int separator, int nextItem) {
        int lineStart = lastLineStart(itemEnd, separator);
        return lineStart > itemEnd
                && layout.skipBlanks(lineStart) == separator
                && lastLineStart(separator, nextItem) == separator;
    }

    /** The end of the line, if it is in the list and no token comes before it; else the offset itself. */
    private int restOfLine(int offset) {
        int at = layout.skipCommentsInLine(offset);
        return at <= items.close() && (at == text.length() || TextLayout.isLineEnd(text.charAt(at))) ? at : offset;
    }

    /** The start of the last line that starts in a gap and outside its comments, or else the gap's own. */
    private int lastLineStart(int from, int to) {
        int found = from;
        int at = from;
        while (at < to) {
            if (TextLayout.isLineEnd(text.charAt(at))) {
                found = at + 1;
            }
            at = Math.max(at + 1, layout.commentEnd(at));
        }
        return found;
    }
}
