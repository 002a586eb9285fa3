package dev.uncal.formats.internal.json.syntax;

import dev.uncal.lang.format.layout.TextLayout;
import java.util.Arrays;

/** Finds the bounds of tokens in a JSON text. It checks nothing: the parser has been there before. */
public final class JsonTokens {
    private static final int SAMPLE = 1 << 20;

    private JsonTokens() {}

    /** The end of the comment that starts at an offset, before any line end; the offset itself if none starts there. */
    public static int commentEnd(String text, int offset) {
        if (text.startsWith("//", offset)) {
            return TextLayout.endOfLine(text, offset);
        }
        int close = text.startsWith("/*", offset) ? text.indexOf("*/", offset + 2) : -1;
        return close < 0 ? offset : close + 2;
    }

    /** The first offset from here on that is neither white space nor in a comment. */
    public static int skipTrivia(String text, int offset) {
        int at = offset;
        while (at < text.length()) {
            char c = text.charAt(at);
            int next = c == ' ' || c == '\t' || TextLayout.isLineEnd(c) ? at + 1 : c == '/' ? commentEnd(text, at) : at;
            if (next == at) {
                break;
            }
            at = next;
        }
        return at;
    }

    /** The start of the next key, value or closing bracket, behind a comma or a colon if there is one. */
    public static int next(String text, int offset) {
        int at = skipTrivia(text, offset);
        boolean separates = at < text.length() && (text.charAt(at) == ',' || text.charAt(at) == ':');
        return separates ? skipTrivia(text, at + 1) : at;
    }

    /** The end of the string, word or punctuation mark that starts here. */
    public static int end(String text, int start) {
        int at = start + 1;
        if (text.charAt(start) == '"') {
            while (text.charAt(at) != '"') {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            return at + 1;
        }
        if (isWordPart(text.charAt(start))) {
            while (at < text.length() && isWordPart(text.charAt(at))) {
                at++;
            }
        }
        return at;
    }

    /** A text, sound or not, with spaces in place of its comments. */
    public static char[] withoutComments(String text) {
        char[] chars = text.toCharArray();
        boolean inString = false;
        int at = 0;
        while (at < chars.length) {
            int end = inString || chars[at] != '/' ? at : commentEnd(text, at);
            if (end == at && !inString && text.startsWith("/*", at)) {
                break;
            }
            Arrays.fill(chars, at, end, ' ');
            inString ^= chars[at] == '"';
            at = Math.max(end, at + (inString && chars[at] == '\\' ? 2 : 1));
        }
        return chars;
    }

    /** Whether a sound text has a comment. No string holds a line end, so only the lines with a marker are read. */
    public static boolean hasComments(String text) {
        int read = 0;
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', Math.max(read, slash + 1))) {
            if (isAt(text, slash + 1, '/') || isAt(text, slash + 1, '*')) {
                int at = slash;
                while (at > read && !TextLayout.isLineEnd(text.charAt(at - 1))) {
                    at--;
                }
                while (at < slash) {
                    at = text.charAt(at) == '"' ? end(text, at) : at + 1;
                }
                if (at == slash) {
                    return true;
                }
                read = at;
            }
        }
        return false;
    }

    /** About how many edges a text has, going by its start: one for each item, and another for each that is a scalar. */
    public static int estimateEdges(String text, boolean lines) {
        int sample = Math.min(text.length(), SAMPLE);
        long edges = 2;
        boolean inString = false;
        for (int at = 0; at < sample; at++) {
            char c = text.charAt(at);
            if (c == '"') {
                inString = !inString;
            } else if (inString) {
                at += c == '\\' ? 1 : 0;
            } else {
                edges += c == ',' || (lines && c == '\n') ? 2 : c == '[' || c == '{' ? 1 : 0;
            }
        }
        return (int) Math.min(edges * text.length() / Math.max(1, sample), text.length());
    }

    public static boolean isAt(String text, int offset, char wanted) {
        return offset < text.length() && text.charAt(offset) == wanted;
    }

    public static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '+' || c == '_';
    }
}
