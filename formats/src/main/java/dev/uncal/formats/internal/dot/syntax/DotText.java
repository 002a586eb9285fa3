package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.layout.TextLayout;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;

/** DOT's rules for spelling IDs and comments. */
public final class DotText {
    /** Graphviz's scanner holds 16,384 bytes, of which it needs a few itself. */
    private static final int MAX_BYTES = 16_380;

    /** So many chars fit, however many bytes each takes. */
    private static final int PIECE = MAX_BYTES / 4;

    private DotText() {}

    /** As {@link dev.uncal.lang.format.layout.Comments#end}. A comment that is never closed is none. */
    public static int commentEnd(String text, int offset) {
        if (text.startsWith("#", offset) || text.startsWith("//", offset)) {
            return TextLayout.endOfLine(text, offset);
        }
        int close = text.startsWith("/*", offset) ? text.indexOf("*/", offset + 2) : -1;
        return close < 0 ? offset : close + 2;
    }

    /** The token that starts at an offset. */
    public static Span tokenAt(SourceText source, int offset) {
        return new DotLexer(source, offset).span();
    }

    /** The attribute of this name whose value starts at an offset. It is known from its value on only. */
    public static Attribute attributeAt(SourceText source, String name, int offset) {
        DotLexer lexer = new DotLexer(source, offset);
        return new Attribute(
                name,
                lexer.value(),
                source.text().charAt(offset) == '<',
                offset,
                offset,
                offset,
                lexer.span().end());
    }

    /** The ID that has this value: without quotes only if {@code bare} asks for that and DOT allows it. */
    public static String spell(String value, boolean bare) {
        if (bare && needsNoQuotes(value) && !isLong(value)) {
            return value;
        }
        return fitsInQuotes(value) ? quoted(value.replace("\"", "\\\"")) : '<' + value + '>';
    }

    /** Whether Graphviz cannot take a text as one token. */
    static boolean isLong(String text) {
        return text.length() > PIECE && text.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }

    /** A long string is joined from pieces, which end neither in an escape nor in a character. */
    private static String quoted(String escaped) {
        if (!isLong(escaped)) {
            return '"' + escaped + '"';
        }
        StringJoiner pieces = new StringJoiner("\" + \"", "\"", "\"");
        int end = 0;
        for (int start = 0; start < escaped.length(); start = end) {
            while (end < escaped.length() && end - start < PIECE) {
                end = escaped.offsetByCodePoints(end, escaped.charAt(end) == '\\' ? 2 : 1);
            }
            pieces.add(escaped.substring(start, end));
        }
        return pieces.toString();
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean needsNoQuotes(String value) {
        boolean word = !value.isEmpty() && isLetter(value.charAt(0));
        return !value.isEmpty()
                && value.chars().allMatch(c -> isDigit((char) c) || (word && isLetter((char) c)))
                && Token.ofWord(value, 0, value.length()) == Token.ID;
    }

    /** A value from an HTML string may have a backslash where a quoted one cannot. */
    public static boolean fitsInQuotes(String value) {
        for (int at = value.indexOf('\\'); at >= 0; at = value.indexOf('\\', at + 2)) {
            if (at + 1 == value.length() || value.charAt(at + 1) == '"' || TextLayout.isLineEnd(value.charAt(at + 1))) {
                return false;
            }
        }
        return true;
    }
}
