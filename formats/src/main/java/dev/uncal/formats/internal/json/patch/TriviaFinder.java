package dev.uncal.formats.internal.json.patch;

import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Graph;

/** Divides the white space and comments of a text's objects and arrays among their items. Items are named by their edges. */
final class TriviaFinder {
    private static final int NO_COMMA = -1;

    /** What follows an item: its comma unless that starts a line, and where the next slot starts. */
    private record Tail(String after, int comma, String trailing, int end) {}

    private final JsonTree tree;
    private final Graph graph;
    private final String text;
    private final TextLayout layout;

    TriviaFinder(JsonTree tree) {
        this.tree = tree;
        this.graph = tree.graph();
        this.text = tree.source().text();
        this.layout = new TextLayout(tree.source(), JsonTokens::commentEnd);
    }

    TextLayout layout() {
        return layout;
    }

    ItemTrivia of(int node, int edge) {
        int from = edge == graph.firstEdge(node)
                ? openingEnd(node)
                : tail(edge - 1).end();
        int start = tree.itemStart(graph.target(edge));
        int lineStart = lastLineStart(from, start);
        int blanksEnd = layout.skipBlanks(lineStart);
        if (text.charAt(blanksEnd) == ',') {
            blanksEnd = layout.skipBlanks(blanksEnd + 1);
        }
        int ownStart = lineStart == from ? from : layout.linesStart(new Extent(from, start, start));
        // The first line of JSON Lines is given a line end before it, to be like the others.
        String lead = (from == 0 ? layout.lineEnd(0) : "") + text.substring(from, ownStart);
        int lineEnd = lead.length() - (lead.endsWith("\r\n") ? 2 : lead.isEmpty() ? 0 : 1);
        Tail tail = tail(edge);
        return new ItemTrivia(
                lead.substring(0, lineEnd),
                new Separator(lead.substring(lineEnd), text.substring(lineStart, blanksEnd)),
                new ItemTrivia.Remarks(
                        text.substring(ownStart, lineStart),
                        text.substring(blanksEnd, start),
                        tail.after(),
                        tail.trailing()));
    }

    /** The comments that follow the opening bracket and end its line. */
    String opening(int node) {
        return tree.isLines(node) ? "" : text.substring(tree.valueStart(node) + 1, openingEnd(node));
    }

    /** What stands between the last slot and the closing bracket. */
    String closing(int node) {
        int end = tree.isLines(node) ? text.length() : tree.end(node) - 1;
        if (tree.hasItems(node)) {
            return text.substring(tail(graph.endEdge(node) - 1).end(), end);
        }
        return tree.isLines(node) ? layout.lineEnd(0) + text : text.substring(openingEnd(node), end);
    }

    boolean hasTrailingComma(int node) {
        return tree.hasItems(node) && tail(graph.endEdge(node) - 1).comma() != NO_COMMA;
    }

    /** What stands between a member's key and its value. */
    String colon(int member) {
        return text.substring(JsonTokens.end(text, tree.itemStart(member)), tree.valueStart(member));
    }

    private int openingEnd(int node) {
        return tree.isLines(node) ? 0 : restOfLine(tree.valueStart(node) + 1);
    }

    private Tail tail(int edge) {
        int end = tree.end(graph.target(edge));
        int next = JsonTokens.skipTrivia(text, end);
        if (JsonTokens.isAt(text, next, ',') && !leadsLine(end, next)) {
            int lineEnd = restOfLine(next + 1);
            return new Tail(text.substring(end, next), next, text.substring(next + 1, lineEnd), lineEnd);
        }
        int lineEnd = restOfLine(end);
        if (lineEnd > end || lastLineStart(end, next) > end) {
            return new Tail("", NO_COMMA, text.substring(end, lineEnd), lineEnd);
        }
        int commentsEnd = layout.skipBlanksBack(next);
        return new Tail(text.substring(end, commentsEnd), NO_COMMA, "", commentsEnd);
    }

    /** Whether a comma starts the line of the next item. */
    private boolean leadsLine(int itemEnd, int comma) {
        int lineStart = lastLineStart(itemEnd, comma);
        int next = JsonTokens.skipTrivia(text, comma + 1);
        return lineStart > itemEnd
                && layout.skipBlanks(lineStart) == comma
                && lastLineStart(comma, next) == comma
                && "]}".indexOf(text.charAt(next)) < 0;
    }

    /** The end of the line, if no token comes before it; else the offset itself. */
    private int restOfLine(int offset) {
        int at = layout.skipBlanks(offset);
        while (JsonTokens.commentEnd(text, at) > at) {
            at = layout.skipBlanks(JsonTokens.commentEnd(text, at));
        }
        return at == text.length() || TextLayout.isLineEnd(text.charAt(at)) ? at : offset;
    }

    /** The start of the last line that starts in a gap and outside its comments, or else the gap's own. */
    private int lastLineStart(int from, int to) {
        int found = from;
        int at = from;
        while (at < to) {
            if (TextLayout.isLineEnd(text.charAt(at))) {
                found = at + 1;
            }
            at = Math.max(at + 1, JsonTokens.commentEnd(text, at));
        }
        return found;
    }
}
