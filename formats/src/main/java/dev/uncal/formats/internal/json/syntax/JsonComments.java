package dev.uncal.formats.internal.json.syntax;

import static dev.uncal.formats.internal.tree.edit.ParsedTree.ROOT;

import dev.uncal.lang.format.layout.IndentShift;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import java.util.ArrayList;

/** Decides whose a comment is. Each place for comments is a range of the text that holds no key and no value. */
public final class JsonComments {
    /** A range of the text. */
    public record Range(int start, int end) {}

    /** The place behind a token, and where the next item's begins. */
    private record Tail(Range place, int next) {}

    private final JsonTree tree;
    private final Graph graph;
    private final String text;
    private final TextLayout layout;

    public JsonComments(JsonTree tree) {
        this.tree = tree;
        this.graph = tree.graph();
        this.text = tree.source().text();
        this.layout = new TextLayout(tree.source(), JsonTokens::commentEnd);
    }

    /** All that stands between an item and the line of the one before it. The root has the top of the file. */
    public Range above(int node) {
        int start = JsonTokens.skipTrivia(text, tree.itemStart(node));
        if (node == ROOT) {
            return new Range(0, start);
        }
        int parent = tree.parent(node);
        return before(parent, tree.edgeInto(node), start);
    }

    /** The rest of the line of a scalar, or of the line where an object or an array opens. */
    public Range behind(int node) {
        return spansLines(node) ? opening(node).place() : after(node);
    }

    /** The rest of the line where a value ends. */
    public Range after(int node) {
        return tail(tree.end(node)).place();
    }

    /** Between the line of the last item and the closing bracket; in JSON Lines, the end of the file. */
    public Range closing(int node) {
        return before(node, graph.endEdge(node), tree.isLines(node) ? text.length() : tree.end(node) - 1);
    }

    /** Below the line where the root ends. */
    public Range fileEnd() {
        return new Range(after(ROOT).end(), text.length());
    }

    public boolean spansLines(int node) {
        return tree.source().line(tree.valueStart(node)) < tree.source().line(tree.end(node) - 1);
    }

    /** The comments in a place. Those that touch one line are one range. */
    public List<Range> in(Range place) {
        ArrayList<Range> found = new ArrayList<>();
        int at = place.start();
        while (at < place.end()) {
            int end = JsonTokens.commentEnd(text, at) > at ? Math.min(place.end(), lastCommentEnd(at)) : at;
            if (end > at) {
                found.add(new Range(at, end));
            }
            at = Math.max(end, at + 1);
        }
        return List.ofAll(found);
    }

    /** A comment with its markers, and without the indentation of its first line. */
    public String written(Range comment) {
        String own = text.substring(comment.start(), comment.end());
        return own.startsWith("//")
                ? own
                : new IndentShift(layout.indent(comment.start()), "")
                        .apply(own.replace("\r\n", "\n").replace('\r', '\n'));
    }

    public List<String> lines(Range place) {
        return in(place).flatMap(comment -> SlashComments.read(written(comment)));
    }

    public String line(Range place) {
        return lines(place).mkString(" ");
    }

    /** The place before one of a list's edges, or before its end. */
    private Range before(int list, int edge, int end) {
        boolean isFirst = edge == graph.firstEdge(list);
        if (isFirst && tree.isLines(list)) {
            return new Range(end, end);
        }
        int start = isFirst
                ? opening(list).next()
                : tail(tree.end(graph.target(edge - 1))).next();
        return new Range(start, end);
    }

    /** The root has no edge, so the comment behind its bracket counts as one above its first item. */
    private Tail opening(int list) {
        int start = tree.valueStart(list) + 1;
        int end = layout.skipCommentsInLine(start);
        int next = list != ROOT && endsLine(end) ? end : start;
        return new Tail(new Range(start, next), next);
    }

    private Tail tail(int valueEnd) {
        int stop = layout.skipCommentsInLine(valueEnd);
        Range beforeComma = new Range(valueEnd, stop);
        if (!JsonTokens.isAt(text, stop, ',')) {
            return new Tail(beforeComma, stop);
        }
        int end = layout.skipCommentsInLine(stop + 1);
        if (!endsLine(end)) {
            return new Tail(beforeComma, stop + 1);
        }
        boolean isBefore = layout.skipBlanks(valueEnd) < stop && layout.skipBlanks(stop + 1) == end;
        return new Tail(isBefore ? beforeComma : new Range(stop + 1, end), end);
    }

    private int lastCommentEnd(int start) {
        int end = start;
        for (int at = start; JsonTokens.commentEnd(text, at) > at; at = layout.skipBlanks(end)) {
            end = JsonTokens.commentEnd(text, at);
        }
        return end;
    }

    public boolean endsLine(int offset) {
        return offset == text.length() || TextLayout.isLineEnd(text.charAt(offset));
    }
}
