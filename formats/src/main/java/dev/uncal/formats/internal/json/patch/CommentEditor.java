package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonComments;
import dev.uncal.formats.internal.json.syntax.JsonComments.Range;
import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.json.syntax.SlashComments;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.format.layout.IndentShift;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** Sets the comments of places in a text. Those that stay keep their bytes, and no token changes its line. */
final class CommentEditor {
    private final String text;
    private final JsonComments comments;
    private final TextLayout layout;
    private final TextPatch patch;

    CommentEditor(JsonTree tree, JsonComments comments) {
        this.text = tree.source().text();
        this.comments = comments;
        this.layout = new TextLayout(tree.source(), JsonTokens::commentEnd);
        this.patch = new TextPatch(text);
    }

    String edited() {
        return patch.apply();
    }

    void setLine(Range place, String typed) {
        if (comments.line(place).equals(typed)) {
            return;
        }
        List<Range> old = comments.in(place);
        String comment = SlashComments.writeBehind(typed);
        if (old.isEmpty()) {
            insertBehind(place.start(), comment);
        } else if (comment.isEmpty()) {
            patch.delete(place.start(), old.last().end());
        } else {
            replace(new Range(old.head().start(), old.last().end()), comment);
        }
    }

    /** The indentation is for the first comment of a place that has none. */
    void setLines(Range place, List<String> typed, String indent) {
        Vector<Range> old = comments.in(place).toVector();
        Vector<String> had = old.map(comments::written);
        Vector<String> wanted = SlashComments.write(typed).toVector();
        int front = had.zipWith(wanted, String::equals).prefixLength(same -> same);
        int back = had.drop(front)
                .reverse()
                .zipWith(wanted.drop(front).reverse(), String::equals)
                .prefixLength(same -> same);
        int oldEnd = old.size() - back;
        int newEnd = wanted.size() - back;
        for (int index = front; index < Math.max(oldEnd, newEnd); index++) {
            if (index >= newEnd) {
                remove(old.get(index));
            } else if (index < oldEnd) {
                replace(old.get(index), wanted.get(index));
            } else if (back > 0) {
                int next = old.get(oldEnd).start();
                insertBefore(next, wanted.get(index), layout.indent(next));
            } else {
                insertBefore(place.end(), wanted.get(index), indent);
            }
        }
    }

    private void replace(Range old, String comment) {
        patch.replace(old.start(), old.end(), fitted(comment, old.end(), layout.indent(old.start())));
    }

    private void remove(Range old) {
        int start = layout.skipBlanksBack(old.start());
        int end = layout.skipBlanks(old.end());
        if (!comments.endsLine(end)) {
            patch.delete(old.start(), end);
        } else if (startsLine(start) && start >= comments.fileEnd().start() && !text.endsWith("\n")) {
            // The file has no final line end, and gets none.
            patch.delete(start - (text.startsWith("\r\n", start - 2) ? 2 : 1), end);
        } else {
            patch.delete(start, startsLine(start) && end < text.length() ? layout.linesEnd(end) : end);
        }
    }

    private void insertBehind(int offset, String comment) {
        int end = layout.skipBlanks(offset);
        patch.replace(offset, comments.endsLine(end) ? end : offset, " " + fitted(comment, offset, ""));
    }

    private void insertBefore(int offset, String comment, String indent) {
        int start = layout.skipBlanksBack(offset);
        if (startsLine(start)) {
            patch.insert(start, indent + indented(comment, indent, offset) + layout.lineEnd(offset));
        } else if (offset == text.length()) {
            patch.insert(offset, layout.lineEnd(offset) + indented(comment, "", offset));
        } else {
            patch.insert(offset, SlashComments.inline(comment) + " ");
        }
    }

    /** A comment as it can stand before an offset. */
    private String fitted(String comment, int offset, String indent) {
        return comments.endsLine(layout.skipBlanks(offset))
                ? indented(comment, indent, offset)
                : SlashComments.inline(comment);
    }

    private String indented(String comment, String indent, int offset) {
        return new IndentShift("", indent).apply(comment).replace("\n", layout.lineEnd(offset));
    }

    private boolean startsLine(int offset) {
        return offset == 0 || TextLayout.isLineEnd(text.charAt(offset - 1));
    }
}
