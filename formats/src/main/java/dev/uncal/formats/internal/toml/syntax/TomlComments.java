package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.Lazy;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;

/** Decides whose a comment is. A comment goes by the offset of its marker. */
public final class TomlComments {
    /** In place of an offset: no comment can stand there. */
    public static final int NOWHERE = -1;

    private final TomlTree tree;
    private final String text;
    private final TextLayout layout;
    private final Lazy<Integer> headerEnd = Lazy.of(this::findHeaderEnd);

    public TomlComments(TomlTree tree) {
        this.tree = tree;
        this.text = tree.source().text();
        this.layout = new TextLayout(
                tree.source(), (all, at) -> all.startsWith("#", at) ? TextLayout.endOfLine(all, at) : at);
    }

    public TextLayout layout() {
        return layout;
    }

    /** Where the comments at the top of the file end: at their last blank line, or without one at the first statement. */
    public int headerEnd() {
        return headerEnd.get();
    }

    private int findHeaderEnd() {
        if (tree.statements().isEmpty()) {
            return text.length();
        }
        int first = lineStart(tree.statements().get(0).start);
        int attached = commentLinesBefore(first, 0);
        return attached == 0 ? first : attached;
    }

    /** The comment lines between an item and the one before it. The root has those at the top of the file. */
    public IntList above(TomlItem item) {
        if (item.isRoot()) {
            return within(0, headerEnd());
        }
        return startsLine(item) ? within(gapStart(item), item.start) : IntList.of();
    }

    /** Where an item's lines start, with the comments directly above it. */
    public int linesStart(TomlItem item) {
        return commentLinesBefore(lineStart(item.start), gapStart(item));
    }

    /** The start of the first line above an item that belongs to no other. */
    public int gapStart(TomlItem item) {
        TomlItem previous = item.previous;
        if (previous == null) {
            return item.holder.form.hasBrackets() ? nextLine(item.holder.valueStart) : headerEnd();
        }
        TomlItem section = previous.holder;
        return item.form == TomlForm.SECTION && !section.isRoot() ? sectionEnd(section) : nextLine(previous.end);
    }

    /** Where the comment on an item's line is, or would go. For brackets over several lines, that is the first line. */
    public int behind(TomlItem item) {
        return spansLines(item) ? restOfLine(item.valueStart + 1) : after(item);
    }

    /** The same for the line where an item ends. */
    public int after(TomlItem item) {
        int next = layout.skipBlanks(item.end);
        return item.hasOwnText() ? restOfLine(text.startsWith(",", next) ? next + 1 : next) : NOWHERE;
    }

    public boolean spansLines(TomlItem item) {
        return item.form.hasBrackets()
                && tree.source().line(item.valueStart) < tree.source().line(item.end - 1);
    }

    /** The comment lines that end a collection. Those below the last statement are the root's. */
    public IntList closing(TomlItem item) {
        if (item.isRoot()) {
            return within(closingStart(item), text.length());
        } else if (item.form == TomlForm.SECTION) {
            return isLast(item) ? IntList.of() : within(closingStart(item), sectionEnd(item));
        }
        return item.form.hasBrackets() ? within(closingStart(item), item.end) : IntList.of();
    }

    /** The start of the line below a collection's last entry. */
    public int closingStart(TomlItem item) {
        if (item.isRoot()) {
            List<TomlItem> all = tree.statements();
            return all.isEmpty() ? text.length() : nextLine(all.get(all.size() - 1).end);
        }
        return nextLine(lastEnd(item));
    }

    /** Where a section's lines end, with the comments directly below it, unless those touch the next header. */
    public int sectionEnd(TomlItem section) {
        if (section.isRoot() && section.entries.isEmpty()) {
            return headerEnd();
        }
        int start = nextLine(lastEnd(section));
        int end = start;
        while (text.startsWith("#", layout.skipBlanks(end))) {
            end = nextLine(end);
        }
        return text.startsWith("[", layout.skipBlanks(end)) ? start : end;
    }

    /** Whether no statement follows a section. */
    public boolean isLast(TomlItem section) {
        return nextLine(lastEnd(section)) == closingStart(tree.root());
    }

    public boolean startsLine(TomlItem item) {
        int start = layout.skipBlanksBack(item.start);
        return item.hasOwnText() && (start == 0 || text.charAt(start - 1) == '\n');
    }

    /** What follows the marker at an offset; nothing if there is none. */
    public String words(int offset) {
        return text.startsWith("#", offset)
                ? text.substring(offset + 1, layout.skipBlanksBack(TextLayout.endOfLine(text, offset)))
                : "";
    }

    public int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    public int nextLine(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end + 1;
    }

    private static int lastEnd(TomlItem holder) {
        return holder.entries.isEmpty() ? holder.valueStart : holder.entries.get(holder.entries.size() - 1).end;
    }

    private int restOfLine(int offset) {
        int at = layout.skipBlanks(offset);
        return at == text.length() || "#\r\n".indexOf(text.charAt(at)) >= 0 ? at : NOWHERE;
    }

    private int commentLinesBefore(int line, int bound) {
        int start = line;
        while (start > bound && text.startsWith("#", layout.skipBlanks(lineStart(start - 1)))) {
            start = lineStart(start - 1);
        }
        return start;
    }

    /** The comment lines in a range that starts a line, and holds no key and no value. */
    private IntList within(int start, int end) {
        IntList found = new IntArrayList(0);
        for (int line = start; line < end; line = nextLine(line)) {
            if (text.startsWith("#", layout.skipBlanks(line))) {
                found.add(layout.skipBlanks(line));
            }
        }
        return found;
    }
}
