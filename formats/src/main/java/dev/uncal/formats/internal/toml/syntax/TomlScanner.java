package dev.uncal.formats.internal.toml.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import java.util.regex.Pattern;

/** A cursor that reads the tokens of TOML 1.1, and says where one is wrong. */
final class TomlScanner {
    static final int END = -1;

    private static final String ESCAPES = "btnfre\"\\";
    private static final String ESCAPED = "\b\t\n\f\r\033\"\\";
    private static final Pattern DAY_AND_HOUR = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:");
    private static final int DAY_LENGTH = "2000-01-01".length();

    private final SourceText source;
    private final String text;
    private int at;

    TomlScanner(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    int offset() {
        return at;
    }

    int peek() {
        return at < text.length() ? text.charAt(at) : END;
    }

    boolean take(String token) {
        boolean isThere = text.startsWith(token, at);
        at += isThere ? token.length() : 0;
        return isThere;
    }

    void expect(String token, String what) {
        if (!take(token)) {
            throw expected(what);
        }
    }

    void skipBlanks() {
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
    }

    /** Skips blanks and a comment, and tells whether it then took a line end. */
    boolean takeLineEnd() {
        skipBlanks();
        if (peek() == '#') {
            while (peek() != END && !isAtLineEnd()) {
                takeCharacter("a comment");
            }
        }
        return take("\n") || take("\r\n");
    }

    /** Skips blanks, comments and line ends, and tells whether there was a line end. */
    boolean skipLines() {
        boolean breaks = false;
        while (takeLineEnd()) {
            breaks = true;
        }
        return breaks;
    }

    /** One step of a key. */
    String key() {
        if (peek() == '"' || peek() == '\'') {
            return string(String.valueOf((char) peek()));
        }
        int start = at;
        while (TomlScalars.isKeyCharacter(peek())) {
            at++;
        }
        if (at == start) {
            throw expected("a key");
        }
        return text.substring(start, at);
    }

    Label scalar() {
        if (peek() == '"' || peek() == '\'') {
            String quote = String.valueOf((char) peek());
            return Label.text(string(text.startsWith(quote.repeat(3), at) ? quote.repeat(3) : quote));
        }
        int start = at;
        skipWord();
        if (at - start == DAY_LENGTH
                && DAY_AND_HOUR.matcher(text).region(start, text.length()).lookingAt()) {
            at++;
            skipWord();
        }
        if (at == start) {
            throw expected("a value");
        }
        String word = text.substring(start, at);
        return TomlScalars.readBare(word).getOrElseThrow(() -> notAValue(word, start));
    }

    private UncalException notAValue(String word, int start) {
        Diagnostic problem = Diagnostic.at(new Span(source, start, at), word + " is no TOML value");
        return UncalException.badInput(problem.withHint(
                word.equals("null") ? "TOML has no null: leave the key out" : "a string needs quotes"));
    }

    private void skipWord() {
        while (TomlScalars.isKeyCharacter(peek()) || peek() == '+' || peek() == '.' || peek() == ':') {
            at++;
        }
    }

    private String string(String quotes) {
        int start = at;
        boolean isMultiline = quotes.length() > 1;
        char quote = quotes.charAt(0);
        at += quotes.length();
        if (isMultiline && !take("\n")) {
            take("\r\n");
        }
        StringBuilder value = new StringBuilder();
        while (!take(quotes)) {
            if (peek() == END || (!isMultiline && isAtLineEnd())) {
                throw mistake(start, start + quotes.length(), "this string is not closed");
            } else if (take("\n") || take("\r\n")) {
                value.append('\n');
            } else if (quote == '"' && take("\\")) {
                escape(value, isMultiline);
            } else {
                value.append(takeCharacter("a string"));
            }
        }
        // Up to two quotes before the closing three belong to the string.
        for (int extra = 0; isMultiline && extra < 2 && peek() == quote; extra++) {
            value.append(text.charAt(at++));
        }
        return value.toString();
    }

    private void escape(StringBuilder value, boolean isMultiline) {
        int start = at - 1;
        int digits = take("x") ? 2 : take("u") ? 4 : take("U") ? 8 : 0;
        if (digits > 0) {
            value.appendCodePoint(codePoint(start, digits));
        } else if (ESCAPES.indexOf(peek()) >= 0) {
            value.append(ESCAPED.charAt(ESCAPES.indexOf(text.charAt(at++))));
        } else {
            skipBlanks();
            if (!isMultiline || !isAtLineEnd()) {
                throw UncalException.badInput(Diagnostic.at(
                                new Span(source, start, Math.min(start + 2, text.length())), "unknown escape")
                        .withHint("write a backslash twice, or use single quotes"));
            }
            while (take("\n") || take("\r\n")) {
                skipBlanks();
            }
        }
    }

    private int codePoint(int start, int digits) {
        long point = 0;
        for (int count = 0; count < digits; count++) {
            int digit = peek() < 0x80 ? Character.digit(peek(), 16) : -1;
            if (digit < 0) {
                throw mistake(start, at, "this escape needs " + digits + " hexadecimal digits");
            }
            point = point * 16 + digit;
            at++;
        }
        if (point > Character.MAX_CODE_POINT
                || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
            throw mistake(start, at, "this escape is no Unicode character");
        }
        return (int) point;
    }

    private char takeCharacter(String where) {
        if (TomlScalars.isControl(peek())) {
            throw mistake(at, at + 1, where + " cannot hold the control character U+%04X".formatted(peek()));
        }
        return text.charAt(at++);
    }

    private boolean isAtLineEnd() {
        return peek() == '\n' || text.startsWith("\r\n", at);
    }

    UncalException expected(String what) {
        if (peek() == END || isAtLineEnd()) {
            return mistake(at, at, "expected " + what + ", but the " + (peek() == END ? "file" : "line") + " ends");
        }
        String found = Character.toString(text.codePointAt(at));
        return mistake(at, at + found.length(), "expected " + what + ", but found " + TomlScalars.quote(found));
    }

    private UncalException mistake(int start, int end, String message) {
        return UncalException.badInput(Diagnostic.at(new Span(source, start, end), message));
    }
}
