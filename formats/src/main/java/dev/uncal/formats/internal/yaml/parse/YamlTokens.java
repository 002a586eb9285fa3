package dev.uncal.formats.internal.yaml.parse;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.UncalException;
import java.util.HexFormat;

/** Finds the ends of aliases and of plain and quoted scalars. Their values are worked out apart, since most repeat. */
final class YamlTokens {
    private static final String ESCAPES = "0abt\tnvfre \"/\\N_LP";
    private static final String ESCAPED = "\0\007\b\t\t\n\013\f\r\033 \"/\\\u0085\u00A0\u2028\u2029";

    private final YamlCursor in;

    YamlTokens(YamlCursor in) {
        this.in = in;
    }

    /** Reads a token outside brackets. A plain scalar goes on in the lines that are indented past a column. */
    YamlToken inBlock(int column) {
        return next(false, column);
    }

    YamlToken inFlow() {
        return next(true, YamlCursor.OUTERMOST);
    }

    /** Whether the char at a place has none after it that would make it part of a plain scalar. */
    boolean standsAlone(int place, boolean inFlow) {
        char next = in.at(place + 1);
        return YamlCursor.isWhite(next) || (inFlow && YamlCursor.isFlowIndicator(next));
    }

    /** The end of the name after the {@code &} or {@code *} here. */
    int nameEnd() {
        int end = in.offset() + 1;
        while (!YamlCursor.isWhite(in.at(end)) && !YamlCursor.isFlowIndicator(in.at(end))) {
            end++;
        }
        if (end == in.offset() + 1) {
            throw in.error(in.offset(), "a name must follow " + in.peek(), "quote a string that starts with it");
        }
        return end;
    }

    private YamlToken next(boolean inFlow, int column) {
        int start = in.offset();
        YamlToken token = switch (in.peek()) {
            case '*' -> new YamlToken(ItemKind.ALIAS, start, nameEnd(), null);
            case '\'' -> new YamlToken(ItemKind.SINGLE_QUOTED, start, quotedEnd(start), null);
            case '"' -> new YamlToken(ItemKind.DOUBLE_QUOTED, start, quotedEnd(start), null);
            case ',', '[', ']', '{', '}', '|', '>', '%', '@', '`' ->
                throw in.error(start, "a value cannot start with " + in.peek() + " here", "put it in quotes");
            default -> new YamlToken(ItemKind.PLAIN, start, plainEnd(start, inFlow, column), null);
        };
        in.moveTo(token.end());
        return token;
    }

    private int plainEnd(int start, boolean inFlow, int column) {
        char first = in.at(start);
        if ((first == '-' || first == '?' || first == ':') && standsAlone(start, inFlow)) {
            throw in.error(start, "a lone indicator is no value", "put it in quotes");
        }
        int end = start;
        int word = start;
        while (word != YamlTree.NONE) {
            int wordEnd = plainWordEnd(word, inFlow);
            if (wordEnd == word) {
                break;
            }
            end = wordEnd;
            word = nextPlainWord(end, column);
        }
        return end;
    }

    private int plainWordEnd(int start, boolean inFlow) {
        for (int at = start; ; at++) {
            char c = in.at(at);
            if (YamlCursor.isWhite(c)
                    || (c == ':' && standsAlone(at, inFlow))
                    || (inFlow && YamlCursor.isFlowIndicator(c))) {
                return at;
            }
        }
    }

    /** Where a plain scalar may go on after a word, or {@link YamlTree#NONE}. */
    private int nextPlainWord(int end, int column) {
        int at = in.pastBlanks(end);
        while (YamlCursor.endsLine(in.at(at)) && in.at(at) != YamlCursor.END) {
            int line = at + 1;
            int spacesEnd = in.pastSpaces(line);
            at = in.pastBlanks(spacesEnd);
            boolean isOutside = YamlCursor.depthOf(spacesEnd - line, at - line) <= column || in.isMarker(line);
            if (isOutside && !YamlCursor.endsLine(in.at(at))) {
                return YamlTree.NONE;
            }
        }
        return at == end || in.at(at) == '#' ? YamlTree.NONE : at;
    }

    private int quotedEnd(int start) {
        char quote = in.at(start);
        for (int at = start + 1; ; at++) {
            char c = in.at(at);
            if (c == YamlCursor.END) {
                throw unclosed(start, at);
            } else if (YamlCursor.endsLine(c) && in.isMarker(at + 1)) {
                throw unclosed(start, at + 1);
            } else if (isEscape(quote, at) && !YamlCursor.endsLine(in.at(at + 1))) {
                at++;
            } else if (c == quote) {
                return at + 1;
            }
        }
    }

    private boolean isEscape(char quote, int at) {
        return quote == '"' ? in.at(at) == '\\' : quote == '\'' && in.at(at) == quote && in.at(at + 1) == quote;
    }

    private UncalException unclosed(int start, int place) {
        return in.errorWithin(
                "the string", start, place, "the document ends inside a string", "close it with " + in.at(start));
    }

    /** The string that a scalar stands for: without its quotes, with its lines folded and its escapes undone. */
    String valueOf(YamlToken scalar) {
        if (scalar.value() != null) {
            return scalar.value();
        }
        int quotes = scalar.kind().isQuoted() ? 1 : 0;
        char quote = quotes == 0 ? YamlCursor.END : in.at(scalar.start());
        int end = scalar.end() - quotes;
        StringBuilder out = new StringBuilder(end - scalar.start());
        for (int at = scalar.start() + quotes; at < end; ) {
            if (YamlCursor.isWhite(in.at(at))) {
                at = fold(at, " ", out);
            } else if (!isEscape(quote, at)) {
                out.append(in.at(at++));
            } else if (quote == '"') {
                at = unescape(at, out);
            } else {
                out.append(quote);
                at += 2;
            }
        }
        return out.toString();
    }

    /** Reads white space. Blanks stay within a line; one line end becomes the joint, and each further one a line feed. */
    private int fold(int start, String joint, StringBuilder out) {
        int at = in.pastBlanks(start);
        int breaks = 0;
        for (; YamlCursor.endsLine(in.at(at)); breaks++) {
            at = in.pastBlanks(in.pastBreak(at));
        }
        out.append(
                switch (breaks) {
                    case 0 -> in.slice(start, at);
                    case 1 -> joint;
                    default -> "\n".repeat(breaks - 1);
                });
        return at;
    }

    private int unescape(int backslash, StringBuilder out) {
        char letter = in.at(backslash + 1);
        if (YamlCursor.endsLine(letter)) {
            return fold(backslash + 1, "", out);
        } else if (ESCAPES.indexOf(letter) >= 0) {
            out.append(ESCAPED.charAt(ESCAPES.indexOf(letter)));
            return backslash + 2;
        }
        int digits = switch (letter) {
            case 'x' -> 2;
            case 'u' -> 4;
            case 'U' -> 8;
            default -> throw badEscape(backslash, "YAML has no such escape");
        };
        int end = backslash + 2 + digits;
        long point = 0;
        for (int at = backslash + 2; at < end; at++) {
            if (!HexFormat.isHexDigit(in.at(at))) {
                throw badEscape(backslash, "\\" + letter + " takes " + digits + " hexadecimal digits");
            }
            point = 16 * point + HexFormat.fromHexDigit(in.at(at));
        }
        if (point > Character.MAX_CODE_POINT) {
            throw badEscape(backslash, "Unicode has no such character");
        }
        out.appendCodePoint((int) point);
        return end;
    }

    private UncalException badEscape(int backslash, String problem) {
        return in.error(backslash, problem, "write \\\\ for a backslash, or use single quotes");
    }
}
