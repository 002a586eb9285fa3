package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.internal.patch.LineComments;
import dev.uncal.lang.internal.patch.MovedItems;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.regex.Pattern;

/** The nodes whose only edge goes while one new edge comes. Their text goes along, with that edge's comments. */
final class MovedTargets {
    private final String text;
    private final TokenIndex tokens;
    private final TextLayout layout;
    private final MovedItems items;
    private final Int2ObjectMap<TermPlace> oldEdges;
    private final Int2ObjectMap<String> bodies = new Int2ObjectOpenHashMap<>();

    MovedTargets(String text, TokenIndex tokens, TextLayout layout, Int2ObjectMap<TermPlace> oldEdges) {
        this.text = text;
        this.tokens = tokens;
        this.layout = layout;
        this.items = new MovedItems(layout);
        this.oldEdges = oldEdges;
    }

    boolean moves(int node) {
        return oldEdges.containsKey(node);
    }

    /** The target of an edge that is a label alone has no text to bring. */
    boolean bringsText(int node) {
        return moves(node) && !oldEdges.get(node).isBareEdge();
    }

    void setText(int node, String body) {
        bodies.put(node, body);
    }

    /** Stands in for a new edge, of which all is given but the text that its target brings. */
    String standIn(int node, String start) {
        TermPlace old = oldEdges.get(node);
        return items.standIn(
                () -> remarks(old),
                indent -> start + shift(bodies.getOrDefault(node, ""), layout.indent(old.start()), indent));
    }

    String resolve(String patched) {
        return items.resolve(patched);
    }

    private LineComments remarks(TermPlace edge) {
        if (tokens.braceOf(edge) < 0) {
            return LineComments.NONE;
        }
        int next = tokens.nextStart(edge.end());
        int end = text.startsWith(",", next) ? next + 1 : edge.end();
        return LineComments.of(text, layout, new Extent(tokens.previousEnd(edge.start()), edge.start(), end));
    }

    /** Indents the later lines anew, except inside quotes. */
    private static String shift(String body, String from, String to) {
        TokenIndex inBody = new TokenIndex(body);
        return Pattern.compile("(\r\n|\r|\n)" + from + "(?![\r\n])")
                .matcher(body)
                .replaceAll(line -> inBody.nextStart(line.start()) > line.start() ? "$1" + to : "$0");
    }
}
