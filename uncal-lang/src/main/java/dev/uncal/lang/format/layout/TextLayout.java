package dev.uncal.lang.format.layout;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.TextPatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How a text is laid out around its items: line ends, indentation, and the comments that belong to an item. */
public final class TextLayout {
    /** In place of an offset: the item shares its line with another token on that side. */
    public static final int SHARED = -1;

    private final SourceText source;
    private final String text;
    private final Comments comments;

    public TextLayout(SourceText source, Comments comments) {
        this.source = source;
        this.text = source.text();
        this.comments = comments;
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** The offset of the next line end, or the text's length. */
    public static int endOfLine(String text, int offset) {
        int at = offset;
        while (at < text.length() && !isLineEnd(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The line end above an offset, or the first line's own, or LF. */
    public String lineEnd(int offset) {
        int next = source.lineStart(Math.min(Math.max(2, source.line(offset)), source.line(text.length())));
        if (text.startsWith("\r\n", next - 2)) {
            return "\r\n";
        }
        return text.startsWith("\r", next - 1) ? "\r" : "\n";
    }

    /** The white space that starts the line of an offset. */
    public String indent(int offset) {
        int start = source.lineStart(source.line(offset));
        return text.substring(start, skipBlanks(start));
    }

    /** Where the item's first line starts, counting the comment lines directly above it; or {@link #SHARED}. */
    public int linesStart(Extent item) {
        int found = item.gap() == 0 ? 0 : SHARED;
        boolean commented = false;
        int at = item.gap();
        while (at < item.start()) {
            int commentEnd = comments.end(text, at);
            if (commentEnd > at) {
                commented = true;
                at = commentEnd;
            } else if (isLineEnd(text.charAt(at))) {
                at = pastLineEnd(at);
                found = commented && found != SHARED ? found : at;
                commented = false;
            } else {
                at++;
            }
        }
        return found;
    }

    /** Where the next line starts, if only comments follow an offset on its line; else {@link #SHARED}. */
    public int linesEnd(int offset) {
        int at = skipCommentsInLine(offset);
        return at < text.length() && isLineEnd(text.charAt(at)) ? pastLineEnd(at) : SHARED;
    }

    /** The offset of the next token or line end. */
    public int skipCommentsInLine(int offset) {
        int at = skipBlanks(offset);
        while (at < text.length() && commentEnd(at) > at) {
            at = skipBlanks(commentEnd(at));
        }
        return at;
    }

    int commentEnd(int offset) {
        return comments.end(text, offset);
    }

    String text() {
        return text;
    }

    public boolean ownsLines(Extent item) {
        return linesStart(item) != SHARED && linesEnd(item.end()) != SHARED;
    }

    /** The offset of the next token. */
    public int skipTrivia(int offset) {
        int at = offset;
        while (at < text.length()) {
            int next = Character.isWhitespace(text.charAt(at)) ? at + 1 : comments.end(text, at);
            if (next == at) {
                break;
            }
            at = next;
        }
        return at;
    }

    public int skipBlanks(int offset) {
        int at = offset;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public int skipBlanksBack(int offset) {
        int at = offset;
        while (at > 0 && isBlank(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** Adds an item after another: on a line of its own if that one ends its line, else beside it. */
    public void addAfter(TextPatch patch, Extent sibling, String item) {
        int next = linesEnd(sibling.end());
        if (next == SHARED) {
            patch.insert(sibling.end(), " " + item);
        } else {
            patch.insert(next, indent(sibling.start()) + item + lineEnd(next));
        }
    }

    /** Adds an item before another and the comment lines above that. */
    public void addBefore(TextPatch patch, Extent sibling, String item) {
        int first = linesStart(sibling);
        if (first == SHARED) {
            patch.insert(sibling.start(), item + " ");
        } else {
            patch.insert(first, indent(sibling.start()) + item + lineEnd(sibling.start()));
        }
    }

    /** Removes items, which include their separators. A line that is left without a token goes, with its comments. */
    public void remove(TextPatch patch, List<Extent> items) {
        List<Extent> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparingInt(Extent::start));
        int next = 0;
        while (next < sorted.size()) {
            Extent first = sorted.get(next);
            int end = first.end();
            while (next < sorted.size() && sorted.get(next).start() <= skipBlanks(end)) {
                end = Math.max(end, sorted.get(next++).end());
            }
            remove(patch, new Extent(first.gap(), first.start(), end));
        }
    }

    private void remove(TextPatch patch, Extent run) {
        if (ownsLines(run)) {
            patch.delete(linesStart(run), linesEnd(run.end()));
        } else if (linesStart(run) != SHARED && closes(skipBlanks(run.end()))) {
            patch.replace(linesStart(run), run.end(), indent(run.start()));
        } else if (linesEnd(run.end()) != SHARED || closes(skipBlanks(run.end()))) {
            patch.delete(skipBlanksBack(run.start()), run.end());
        } else {
            // The tokens on either side must not run together.
            boolean touches = run.start() > 0 && "{[(;, \t\r\n".indexOf(text.charAt(run.start() - 1)) < 0;
            patch.replace(run.start(), skipBlanks(run.end()), touches ? " " : "");
        }
    }

    private boolean closes(int offset) {
        return offset == text.length() || "}])".indexOf(text.charAt(offset)) >= 0;
    }

    private int pastLineEnd(int offset) {
        return offset + (text.startsWith("\r\n", offset) ? 2 : 1);
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}
