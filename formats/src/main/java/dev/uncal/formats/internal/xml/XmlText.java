package dev.uncal.formats.internal.xml;

import java.nio.charset.CharsetEncoder;
import java.util.Map;

/** Turns character data into its spelling, and back. */
public final class XmlText {
    /** In place of a quote: the text stands between tags. */
    public static final char CONTENT = '<';

    static final int INVALID = -1;

    private XmlText() {}

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    public static int skipSpace(String text, int offset) {
        int at = offset;
        while (at < text.length() && isSpace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    public static int skipSpaceBack(String text, int offset) {
        int at = offset;
        while (at > 0 && isSpace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** The end of the comment that starts at an offset of a well-formed text, or that offset. */
    public static int commentEnd(String text, int offset) {
        return text.startsWith("<!--", offset) ? text.indexOf("-->", offset + 4) + 3 : offset;
    }

    /** False for text with a character that XML 1.0 lacks, such as most control characters. */
    public static boolean canHold(String value) {
        return value.codePoints().allMatch(XmlText::isCharacter);
    }

    /** Spells a value for use between these quotes. What the encoding lacks becomes a character reference. */
    public static String escape(String value, char quote, CharsetEncoder encoder) {
        StringBuilder out = new StringBuilder(value.length());
        for (int at = 0; at < value.length(); at = value.offsetByCodePoints(at, 1)) {
            int c = value.codePointAt(at);
            if (c == '&') {
                out.append("&amp;");
            } else if (c == '<') {
                out.append("&lt;");
            } else if (c == quote) {
                out.append(c == '"' ? "&quot;" : "&apos;");
            } else if (c == '>' && quote == CONTENT) {
                out.append("&gt;");
            } else if (c < ' ' || (c > '~' && !encoder.canEncode(Character.toString(c)))) {
                out.append(String.format("&#x%X;", c));
            } else {
                out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    /** The value of part of a well-formed attribute. */
    public static String attribute(String text, int start, int end) {
        return decode(text, start, end, true, Map.of());
    }

    public static boolean isCharacter(int c) {
        return c < ' '
                ? isSpace((char) c)
                : c < Character.MIN_SURROGATE
                        || (c > Character.MAX_SURROGATE && c <= Character.MAX_CODE_POINT && c != 0xFFFE && c != 0xFFFF);
    }

    /** The character that the entity or character reference of this name stands for, or {@link #INVALID}. */
    static int referenced(String name) {
        return switch (name) {
            case "amp" -> '&';
            case "lt" -> '<';
            case "gt" -> '>';
            case "quot" -> '"';
            case "apos" -> '\'';
            default ->
                name.startsWith("#x") ? numbered(name, 2, 16) : name.startsWith("#") ? numbered(name, 1, 10) : INVALID;
        };
    }

    private static int numbered(String name, int start, int radix) {
        int c = 0;
        for (int at = start; at < name.length(); at++) {
            int digit = Character.digit(name.charAt(at), radix);
            if (digit < 0 || c > Character.MAX_CODE_POINT) {
                return INVALID;
            }
            c = c * radix + digit;
        }
        return isCharacter(c) ? c : INVALID;
    }

    static String decode(String text, int start, int end, boolean inAttribute, Map<String, String> entities) {
        int at = start;
        while (at < end && text.charAt(at) >= ' ' && text.charAt(at) != '&' && text.charAt(at) != '<') {
            at++;
        }
        if (at == end) {
            return text.substring(start, end);
        }
        StringBuilder out = new StringBuilder(end - start).append(text, start, at);
        while (at < end) {
            char c = text.charAt(at);
            if (c == '&') {
                int close = text.indexOf(';', at);
                String name = text.substring(at + 1, close);
                int character = referenced(name);
                if (character == INVALID) {
                    String replacement = entities.getOrDefault(name, "");
                    out.append(decode(replacement, 0, replacement.length(), inAttribute, entities));
                } else {
                    out.appendCodePoint(character);
                }
                at = close + 1;
            } else if (c == '<') {
                at = appendMarkup(text, at, out);
            } else {
                out.append(inAttribute && isSpace(c) ? ' ' : c == '\r' ? '\n' : c);
                at += text.startsWith("\r\n", at) ? 2 : 1;
            }
        }
        return out.toString();
    }

    private static int appendMarkup(String text, int at, StringBuilder out) {
        if (text.startsWith("<![CDATA[", at)) {
            int close = text.indexOf("]]>", at);
            out.append(text.substring(at + "<![CDATA[".length(), close)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n'));
            return close + "]]>".length();
        }
        return text.startsWith("<?", at) ? text.indexOf("?>", at + 2) + 2 : commentEnd(text, at);
    }
}
