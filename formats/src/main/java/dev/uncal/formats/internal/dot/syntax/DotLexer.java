package dev.uncal.formats.internal.dot.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.TextLayout;

/** Stands on one token at a time. Quoted strings joined by {@code +} are one token. */
final class DotLexer {
    private final SourceText source;
    private final String text;
    private Token token = Token.END;
    private int gap;
    private int start;
    private int end;
    /** Whether the token is a quoted string whose value differs from what stands between its outer quotes. */
    private boolean escaped;

    DotLexer(SourceText source, int offset) {
        this.source = source;
        this.text = source.text();
        resumeAt(offset);
    }

    /** Goes to the token after the one that ends here. */
    void resumeAt(int offset) {
        end = offset;
        advance();
    }

    Token token() {
        return token;
    }

    /** The end of the previous token. */
    int gap() {
        return gap;
    }

    int start() {
        return start;
    }

    Span span() {
        return new Span(source, start, end);
    }

    /** An ID without its quotes. As in Graphviz, only {@code \"} and line continuations are undone. */
    String value() {
        char first = text.charAt(start);
        if (first != '"' && first != '<') {
            return text.substring(start, end);
        }
        return first == '"' && escaped ? unescaped() : text.substring(start + 1, end - 1);
    }

    void advance() {
        gap = end;
        start = skipTrivia(end);
        end = Math.min(start + 1, text.length());
        token = start == text.length() ? Token.END : scan(text.charAt(start));
    }

    private Token scan(char first) {
        return switch (first) {
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case '=' -> Token.EQUALS;
            case ':' -> Token.COLON;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case '"' -> quoted();
            case '<' -> html();
            case '-' -> charAt(end) == '>' || charAt(end) == '-' ? operator() : numeral();
            default -> DotText.isLetter(first) ? word() : numeral();
        };
    }

    private Token operator() {
        return text.charAt(end++) == '>' ? Token.ARROW : Token.DASHES;
    }

    private Token word() {
        while (DotText.isLetter(charAt(end)) || DotText.isDigit(charAt(end))) {
            end++;
        }
        return Token.ofWord(text, start, end);
    }

    private Token numeral() {
        int digits = charAt(start) == '-' ? start + 1 : start;
        int point = skipDigits(digits);
        int last = charAt(point) == '.' ? skipDigits(point + 1) : point;
        if (point == digits && last <= point + 1) {
            throw error(start, "unexpected '" + text.charAt(start) + "'", "put a name or value in double quotes");
        }
        end = last;
        return Token.ID;
    }

    private Token quoted() {
        escaped = false;
        end = closeQuote(start);
        for (int plus = skipTrivia(end); charAt(plus) == '+'; plus = skipTrivia(end)) {
            int next = skipTrivia(plus + 1);
            if (charAt(next) != '"') {
                throw error(plus, "'+' must be followed by a quoted string", "only quoted strings can be joined");
            }
            escaped = true;
            end = closeQuote(next);
        }
        return Token.ID;
    }

    private int closeQuote(int open) {
        for (int at = open + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                return at + 1;
            } else if (c == '\\') {
                at++;
                escaped |= charAt(at) == '"' || TextLayout.isLineEnd(charAt(at));
            }
        }
        throw error(open, "this string is never closed", "end it with '\"', and write a quote inside it as \\\"");
    }

    private String unescaped() {
        StringBuilder value = new StringBuilder(end - start);
        int at = start + 1;
        while (at < end - 1) {
            char c = text.charAt(at++);
            if (c == '"') {
                at = skipTrivia(skipTrivia(at) + 1) + 1;
            } else if (c != '\\') {
                value.append(c);
            } else if (text.startsWith("\r\n", at)) {
                at += 2;
            } else {
                char next = text.charAt(at++);
                if (next == '"') {
                    value.append(next);
                } else if (next != '\n') {
                    value.append(c).append(next);
                }
            }
        }
        return value.toString();
    }

    private Token html() {
        for (int depth = 1; depth > 0; end++) {
            if (end == text.length()) {
                throw error(start, "this HTML string is never closed", "every '<' needs its '>'");
            }
            char c = text.charAt(end);
            if (c == '<' || c == '>') {
                depth += c == '<' ? 1 : -1;
            }
        }
        return Token.ID;
    }

    private int skipTrivia(int offset) {
        int at = offset;
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == ' ' || (c >= '\t' && c <= '\r')) {
                at++;
            } else if (c != '/' && c != '#') {
                break;
            } else if (DotText.commentEnd(text, at) > at) {
                at = DotText.commentEnd(text, at);
            } else if (charAt(at + 1) == '*') {
                throw error(at, "this comment is never closed", "end it with */");
            } else {
                break;
            }
        }
        return at;
    }

    private int skipDigits(int offset) {
        int at = offset;
        while (DotText.isDigit(charAt(at))) {
            at++;
        }
        return at;
    }

    private char charAt(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private UncalException error(int offset, String message, String hint) {
        return UncalException.badInput(
                Diagnostic.at(new Span(source, offset, offset + 1), message).withHint(hint));
    }
}
