package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.format.layout.Extent;
import dev.uncal.lang.format.layout.TextLayout;
import dev.uncal.lang.internal.syntax.Expr;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;

/** What a syntax tree leaves out: where the comments are, and which braces a member stands in. One pass finds both. */
final class TokenIndex {
    private final String text;
    private final BitSet trivia = new BitSet();
    /** For each opening brace, and each comma directly inside braces, the offset of that brace. */
    private final Int2IntOpenHashMap braces = new Int2IntOpenHashMap();

    TokenIndex(String text) {
        this.text = text;
        braces.defaultReturnValue(-1);
        IntArrayList open = new IntArrayList();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int end = Character.isWhitespace(c) || c == '\uFEFF' ? at + 1 : commentEnd(text, at);
            if (end > at) {
                trivia.set(at, end);
            } else if (c == '"' || c == '`') {
                end = quoteEnd(at);
            } else if (c == '{' || c == '(') {
                open.push(at);
            } else if (c == '}' || c == ')') {
                open.popInt();
            }
            if ((c == '{' || c == ',') && !open.isEmpty() && text.charAt(open.topInt()) == '{') {
                braces.put(at, open.topInt());
            }
            at = Math.max(end, at + 1);
        }
    }

    /** As {@link Comments#end}, in a text that has been parsed. */
    static int commentEnd(String text, int offset) {
        if (text.startsWith("//", offset)) {
            return TextLayout.endOfLine(text, offset);
        } else if (!text.startsWith("(*", offset)) {
            return offset;
        }
        int at = offset + 2;
        int depth = 1;
        while (depth > 0) {
            int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        return at;
    }

    /** The end of the last token before an offset. */
    int previousEnd(int offset) {
        return trivia.previousClearBit(offset - 1) + 1;
    }

    int nextStart(int offset) {
        return trivia.nextClearBit(offset);
    }

    Extent extent(TermPlace place) {
        return new Extent(previousEnd(place.start()), place.start(), place.end());
    }

    /** The brace that an edge is a member of; -1 for a bare literal, such as the {@code 1} of {@code {a: 1}}. */
    int braceOf(TermPlace edge) {
        return braces.get(previousEnd(edge.start()) - 1);
    }

    /** The colon of an edge that has one. */
    int colonOf(Expr.Edge edge) {
        int at = nextStart(edge.label().span().end());
        while (text.charAt(at) != ':') {
            at = nextStart(at + 1);
        }
        return at;
    }

    /** Whether nothing but a comma stands between each of these and the next. */
    boolean areCommaSeparated(List<TermPlace> places) {
        for (int i = 1; i < places.size(); i++) {
            int comma = nextStart(places.get(i - 1).end());
            if (text.charAt(comma) != ','
                    || nextStart(comma + 1) != places.get(i).start()) {
                return false;
            }
        }
        return true;
    }

    private int quoteEnd(int open) {
        char quote = text.charAt(open);
        int at = open + 1;
        while (text.charAt(at) != quote) {
            at += quote == '"' && text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }
}
