package dev.uncal.formats.internal.yaml.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/**
 * Decides which item each comment belongs to. A comment is given as the offset of its {@code #}, and has one owner at most.
 * One inside an entry's head, as between a key and a scalar two lines below it, has none.
 */
public final class YamlComments {
    private static final int FIRST_DOCUMENT = 1;

    private final YamlOutline outline;
    private final YamlTree tree;
    private final YamlLines lines;

    public YamlComments(YamlOutline outline) {
        this.outline = outline;
        this.tree = outline.tree();
        this.lines = outline.lines();
    }

    /** What follows a comment's {@code #}, without the blanks at its end, which editors trim. */
    public String text(int comment) {
        return lines.slice(comment + 1, lines.skipBlanksBack(lines.lineEnd(comment)));
    }

    /** The comment lines at the top of the file, which belong to no entry. */
    public IntList header() {
        return between(YamlLines.BEFORE_TEXT, headerEnd());
    }

    /** The comment lines between an entry and what stands before it, whether blank lines part them or not. */
    public IntList above(int entry) {
        int start = outline.entryStart(entry);
        int previous = outline.previous(entry);
        int collection = outline.parent(entry);
        if (entry == FIRST_DOCUMENT || !lines.startsLine(start)) {
            return IntList.of();
        } else if (previous != YamlTree.NONE) {
            return between(bottom(previous), start);
        } else if (tree.kind(collection).isFlow()) {
            return between(tree.contentStart(collection), start);
        }
        return between(collection == FIRST_DOCUMENT ? headerEnd() : lines.triviaAbove(lines.breakBefore(start)), start);
    }

    /** The comment on a scalar's line, or on the line where a collection opens; or {@link YamlTree#NONE}. */
    public int behind(int value) {
        ItemKind kind = tree.kind(value);
        int comment = YamlTree.NONE;
        if (kind.isBlockScalar()) {
            comment = after(lines.propertyEnd(tree.contentStart(value), false));
        } else if (kind == ItemKind.PAIR) {
            return YamlTree.NONE;
        } else if (kind.isFlow() && after(tree.contentStart(value) + 1) != YamlTree.NONE) {
            comment = after(tree.contentStart(value) + 1);
        } else if (!kind.isBlock()) {
            int next = lines.skipBlanks(tree.end(value));
            comment = after(lines.at(next) == ',' ? next + 1 : tree.end(value));
        }
        if (comment == YamlTree.NONE && tree.start(value) < tree.contentStart(value)) {
            comment = after(tree.propertiesEnd(value));
        }
        return comment == YamlTree.NONE ? after(outline.indicatorEnd(outline.entryOf(value))) : comment;
    }

    /**
     * The comment lines that close a value: those before its closing bracket, and those below it that are indented past its
     * key or dash and close nothing inside it. The last document's are those at the end of the file.
     */
    public IntList closing(int value) {
        int last = outline.lastValue(value);
        int inside = last == YamlTree.NONE ? tree.contentStart(value) : bottom(last);
        return between(tree.kind(value).isCollection() ? inside : tree.end(value), bottom(value));
    }

    /** Where a value ends, with the comment lines that close it. */
    public int bottom(int value) {
        int collection = outline.parent(value);
        if (collection == YamlTree.STREAM) {
            int next = tree.next(value);
            return next == tree.size()
                    ? lines.length()
                    : lines.commentsAbove(lines.breakBefore(outline.entryStart(next)), tree.end(value));
        }
        int bottom = tree.end(value);
        int next = lines.skipTrivia(bottom);
        if (tree.kind(collection).isFlow()) {
            return bottom;
        }
        for (int comment : between(bottom, next)) {
            if (lines.column(comment) <= outline.column(collection)) {
                break;
            }
            bottom = lines.lineEnd(comment);
        }
        return bottom;
    }

    /** The lines directly above the first entry are its own only after a blank line, or after a comment and a marker. */
    private int headerEnd() {
        if (tree.size() == FIRST_DOCUMENT) {
            return lines.length();
        }
        int start = tree.contentStart(FIRST_DOCUMENT);
        if (!tree.kind(FIRST_DOCUMENT).isBlock()) {
            return start;
        }
        int top = lines.commentsAbove(lines.breakBefore(start), YamlLines.BEFORE_TEXT);
        IntList earlier = between(YamlLines.BEFORE_TEXT, top);
        boolean isParted = earlier.isEmpty()
                ? top > YamlLines.BEFORE_TEXT && lines.startsLine(top)
                : lines.lineEnd(earlier.getInt(earlier.size() - 1)) < top;
        return isParted ? top : start;
    }

    private int after(int tokenEnd) {
        int next = lines.skipBlanks(tokenEnd);
        return lines.at(next) == '#' ? next : YamlTree.NONE;
    }

    /** The comments that have a line to themselves, in a stretch without scalars. */
    private IntList between(int from, int to) {
        IntList comments = new IntArrayList();
        for (int at = from; at < to; at++) {
            if (lines.isBreak(at)) {
                int first = lines.skipBlanks(at + 1);
                if (first < to && lines.at(first) == '#') {
                    comments.add(first);
                }
            }
        }
        return comments;
    }
}
