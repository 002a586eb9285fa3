package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlComments;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.format.TextPatch;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Gives the items of a text other comments. Those that stay the same are not touched, and neither are blank lines. */
final class CommentWriter {
    private static final int FIRST_DOCUMENT = 1;
    private static final int STEP = 2;

    private record Break(String comments, String margin) {}

    private final YamlOutline outline;
    private final YamlComments comments;
    private final YamlTree tree;
    private final YamlLines lines;
    private final String lineEnd;
    private final TextPatch patch;
    /** By the token that they move to a new line. */
    private final Map<Integer, Break> breaks = new HashMap<>();

    /** Where first entries start that have left their dash's line to a comment. */
    private final IntSet movedDown = new IntOpenHashSet();

    CommentWriter(YamlOutline outline) {
        this.outline = outline;
        this.comments = new YamlComments(outline);
        this.tree = outline.tree();
        this.lines = outline.lines();
        this.lineEnd = lines.firstBreak();
        this.patch = new TextPatch(tree.source().text());
    }

    String apply() {
        breaks.forEach((token, added) ->
                patch.replace(lines.skipBlanksBack(token), token, added.comments() + lineEnd + added.margin()));
        return patch.apply();
    }

    List<String> header() {
        return List.ofAll(comments.header()).map(comments::text);
    }

    List<String> above(int entry) {
        return List.ofAll(comments.above(entry)).map(comments::text);
    }

    void setHeader(List<String> wanted) {
        IntList old = comments.header();
        setLines(old, wanted, more -> {
            if (old.isEmpty()) {
                insertAbove(0, "", more);
            } else {
                insertBelow(old.getInt(old.size() - 1), more);
            }
        });
    }

    void setAbove(int entry, List<String> wanted) {
        int start = outline.entryStart(entry);
        setLines(comments.above(entry), wanted, more -> {
            // The lines above a dash are its element's, so a first key that gets its own leaves the dash's line.
            String margin = isInFlow(entry) ? marginInFlow(entry) : " ".repeat(lines.column(start));
            if (lines.startsLine(start)) {
                insertAbove(start - lines.column(start), marginOf(start), more);
            } else if (movedDown.contains(start)) {
                patch.insert(
                        start, more.map(text -> "#" + text + lineEnd + margin).mkString());
            } else {
                breakBefore(start, margin, newLines(margin, more));
            }
        });
    }

    /** An empty comment is none. */
    void setBehind(int value, String typed) {
        String wanted = oneLine(typed);
        int old = comments.behind(value);
        if (old == YamlTree.NONE) {
            if (!wanted.isEmpty()) {
                addBehind(value, "#" + wanted);
            }
        } else if (wanted.isEmpty()) {
            patch.delete(lines.skipBlanksBack(old), lines.lineEnd(old));
        } else {
            reword(old, wanted);
        }
    }

    void setClosing(int value, List<String> wanted) {
        IntList old = comments.closing(value);
        setLines(old, wanted, more -> {
            if (old.isEmpty()) {
                addClosing(value, more);
            } else {
                insertBelow(old.getInt(old.size() - 1), more);
            }
        });
    }

    private void addBehind(int value, String comment) {
        ItemKind kind = tree.kind(value);
        int start = tree.contentStart(value);
        if (kind.isBlockScalar()) {
            endLine(lines.propertyEnd(start, false), comment);
        } else if (kind.isBlock()) {
            int head = tree.start(value) < start
                    ? tree.propertiesEnd(value)
                    : outline.indicatorEnd(outline.entryOf(value));
            if (lines.hasBreak(head, start)) {
                endLine(head, comment);
            } else {
                patch.insert(start, comment + lineEnd + " ".repeat(lines.column(start)));
                movedDown.add(start);
            }
        } else if (kind.isFlow() && kind != ItemKind.PAIR && lines.isBreak(lines.skipBlanks(start + 1))) {
            endLine(start + 1, comment);
        } else {
            int end = pastComma(value);
            int rest = lines.skipBlanks(end);
            if (lines.isBreak(rest)) {
                endLine(end, comment);
            } else {
                breakBefore(rest, marginInFlow(value), " " + comment);
            }
        }
    }

    private void addClosing(int value, List<String> more) {
        ItemKind kind = tree.kind(value);
        int end = tree.end(value);
        int last = outline.lastValue(value);
        if (kind.isFlow() && kind != ItemKind.PAIR && lines.startsLine(end - 1)) {
            boolean hasModel = last != YamlTree.NONE && lines.startsLine(tree.start(outline.entryOf(last)));
            int column = hasModel ? lines.column(tree.start(outline.entryOf(last))) : lines.column(end - 1) + STEP;
            insertAbove(end - 1 - lines.column(end - 1), " ".repeat(column), more);
        } else if (isInFlow(value)) {
            int rest = kind.isFlow() && kind != ItemKind.PAIR ? end - 1 : lines.skipBlanks(pastComma(value));
            if (lines.isBreak(rest) || lines.at(rest) == '#') {
                patch.insert(lines.lineEnd(rest), newLines(marginInFlow(value), more));
            } else {
                breakBefore(rest, marginInFlow(value), newLines(marginInFlow(value), more));
            }
        } else if (kind.isBlock()) {
            patch.insert(lines.lineEnd(comments.bottom(last)), newLines(" ".repeat(outline.column(value)), more));
        } else {
            // Any further in, they would be lines of the block.
            int step = kind.isBlockScalar() ? 1 : STEP;
            int around = outline.indentAround(value);
            patch.insert(lines.lineEnd(end), newLines(" ".repeat(around < 0 ? 0 : around + step), more));
        }
    }

    /** Blanks at the line's end would become the comment's. */
    private void endLine(int tokenEnd, String comment) {
        patch.replace(tokenEnd, lines.skipBlanks(tokenEnd), " " + comment);
    }

    private int pastComma(int value) {
        int next = lines.skipBlanks(tree.end(value));
        return isInFlow(value) && lines.at(next) == ',' ? next + 1 : tree.end(value);
    }

    private void breakBefore(int token, String margin, String added) {
        breaks.merge(
                token, new Break(added, margin), (first, next) -> new Break(first.comments() + added, first.margin()));
    }

    /** @param append adds the lines that come after all the old ones */
    private void setLines(IntList old, List<String> typed, Consumer<List<String>> append) {
        java.util.List<String> wanted = typed.flatMap(text -> List.of(text.split("\\R", -1)))
                .map(CommentWriter::oneLine)
                .toJavaList();
        int oldEnd = old.size();
        int wantedEnd = wanted.size();
        int at = 0;
        while (at < Math.min(oldEnd, wantedEnd) && comments.text(old.getInt(at)).equals(wanted.get(at))) {
            at++;
        }
        while (at < Math.min(oldEnd, wantedEnd)
                && comments.text(old.getInt(oldEnd - 1)).equals(wanted.get(wantedEnd - 1))) {
            oldEnd--;
            wantedEnd--;
        }
        for (; at < Math.min(oldEnd, wantedEnd); at++) {
            reword(old.getInt(at), wanted.get(at));
        }
        old.subList(at, oldEnd).forEach(this::removeLine);
        List<String> more = List.ofAll(wanted.subList(at, wantedEnd));
        if (more.nonEmpty() && oldEnd == old.size()) {
            append.accept(more);
        } else if (more.nonEmpty()) {
            int next = old.getInt(oldEnd);
            insertAbove(next - lines.column(next), marginOf(next), more);
        }
    }

    private void reword(int comment, String text) {
        if (!comments.text(comment).equals(text)) {
            patch.replace(comment + 1, lines.lineEnd(comment), text);
        }
    }

    /** A line goes with the break before it, since the last may have none behind it; at the top it is the other way. */
    private void removeLine(int comment) {
        int end = lines.lineEnd(comment);
        if (comment < outline.entryStart(FIRST_DOCUMENT)) {
            patch.delete(comment - lines.column(comment), Math.min(lines.length(), lines.pastBreak(end)));
        } else {
            patch.delete(lines.breakBefore(comment), end);
        }
    }

    private void insertAbove(int lineStart, String margin, List<String> texts) {
        patch.insert(lineStart, texts.map(text -> margin + "#" + text + lineEnd).mkString());
    }

    private void insertBelow(int comment, List<String> texts) {
        patch.insert(lines.lineEnd(comment), newLines(marginOf(comment), texts));
    }

    private String newLines(String margin, List<String> texts) {
        return texts.map(text -> lineEnd + margin + "#" + text).mkString();
    }

    private String marginOf(int comment) {
        return lines.slice(lines.skipBlanksBack(comment), comment);
    }

    /** A line inside brackets must be indented past the block around them. */
    private String marginInFlow(int item) {
        return " ".repeat(Math.max(0, outline.indentAround(item)) + STEP);
    }

    private boolean isInFlow(int item) {
        return tree.kind(outline.parent(item)).isFlow();
    }

    /** Whatever some reader takes for a line end would end the comment. */
    private static String oneLine(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(point -> out.appendCodePoint(point == '\t' || YamlScalars.isPrintable(point) ? point : ' '));
        return out.toString().replaceFirst("[ \t]+$", "");
    }
}
