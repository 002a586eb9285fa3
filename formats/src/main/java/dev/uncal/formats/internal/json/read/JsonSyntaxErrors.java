package dev.uncal.formats.internal.json.read;

import dev.uncal.formats.internal.json.syntax.JsonTokens;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Says what is wrong with a text, by looking on from the last token that the parser took. */
final class JsonSyntaxErrors {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\"\\\\/bfnrt]|u[0-9a-fA-F]{4})");
    private static final Pattern SURROGATE = Pattern.compile("\\\\u(?i)d[89a-f]");
    private static final Pattern PAIR_OR_BACKSLASH = Pattern.compile("(?i)\\\\ud[89ab]..\\\\ud[c-f]..|\\\\\\\\");
    private static final int LONGEST_QUOTE = 40;

    private final SourceText source;
    private final String text;
    private final boolean lines;

    JsonSyntaxErrors(SourceText source, boolean lines) {
        this.source = source;
        this.text = source.text();
        this.lines = lines;
    }

    Diagnostic atTopLevel(int cursor) {
        int at = JsonTokens.skipTrivia(text, cursor);
        if (cursor == 0 || (lines && TextLayout.endOfLine(text, cursor) < at)) {
            return inValue(at);
        } else if (lines) {
            return expected("the end of the line", at).withHint("JSON Lines has one value a line, with no commas");
        }
        Diagnostic mistake = expected("the end of the file", at);
        return JsonTokens.isAt(text, at, '{') || JsonTokens.isAt(text, at, '[')
                ? mistake.withHint("for one value a line, name the file .jsonl or give --from jsonl")
                : mistake;
    }

    /** A mistake in the object or array that opens at {@code bracket}. */
    Diagnostic inside(int bracket, int cursor, boolean afterKey) {
        boolean isObject = text.charAt(bracket) == '{';
        int at = JsonTokens.skipTrivia(text, cursor);
        Diagnostic mistake;
        if (afterKey) {
            mistake = afterKey(cursor);
        } else if (cursor > bracket + 1 && !JsonTokens.isAt(text, at, ',')) {
            mistake = expected(isObject ? "',' or '}'" : "',' or ']'", at);
        } else {
            int item = cursor > bracket + 1 ? JsonTokens.skipTrivia(text, at + 1) : at;
            mistake = isObject ? inMember(item) : inValue(item);
        }
        boolean unclosed = mistake.span()
                .exists(span -> span.start() == text.length() || span.text().matches("[]}]"));
        return unclosed && !afterKey
                ? mistake.withNote(span(bracket, bracket + 1), "this '" + text.charAt(bracket) + "' is still open")
                : mistake;
    }

    private Diagnostic inMember(int at) {
        if (!JsonTokens.isAt(text, at, '"')) {
            return expected("a key in double quotes", at);
        }
        return inString(at).orElse(() -> inKey(token(at))).getOrElse(() -> afterKey(JsonTokens.end(text, at)));
    }

    private static Option<Diagnostic> inKey(Span key) {
        String unpaired = PAIR_OR_BACKSLASH.matcher(key.text()).replaceAll("");
        return Option.when(
                SURROGATE.matcher(unpaired).find(),
                () -> Diagnostic.at(key, "this key holds half of a surrogate pair"));
    }

    private Diagnostic afterKey(int keyEnd) {
        int at = JsonTokens.skipTrivia(text, keyEnd);
        return JsonTokens.isAt(text, at, ':')
                ? inValue(JsonTokens.skipTrivia(text, at + 1))
                : expected("':' after the key", at);
    }

    private Diagnostic inValue(int at) {
        if (JsonTokens.isAt(text, at, '"')) {
            return inString(at).getOrElse(() -> Diagnostic.at(token(at), "this string cannot be read"));
        } else if (at == text.length() || !JsonTokens.isWordPart(text.charAt(at))) {
            return expected("a value", at);
        }
        Span word = token(at);
        if (Character.isLetter(text.charAt(at))) {
            return expected("a value", at)
                    .withHint("a string stands in double quotes; the only bare words are true, false and null");
        }
        return Diagnostic.at(word, quote(word) + " is not a JSON number")
                .withHint("write it like 7, -0.5 or 1e3, or in double quotes if it is a string");
    }

    private Option<Diagnostic> inString(int start) {
        int at = start + 1;
        while (!JsonTokens.isAt(text, at, '"')) {
            if (at == text.length() || TextLayout.isLineEnd(text.charAt(at))) {
                return Option.some(Diagnostic.at(span(start, at), "this string is not closed on its line")
                        .withHint("end it with '\"'; a line break inside it is written \\n"));
            }
            char c = text.charAt(at);
            if (c < ' ') {
                return Option.some(Diagnostic.at(span(at, at + 1), "a string cannot hold " + codePoint(c) + " as it is")
                        .withHint(c == '\t' ? "write \\t" : String.format("write \\u%04x", (int) c)));
            } else if (c == '\\'
                    && !ESCAPE.matcher(text).region(at, text.length()).lookingAt()) {
                return Option.some(Diagnostic.at(span(at, at + 2), "JSON has no such escape")
                        .withHint("a backslash is written \\\\, and \\u takes four hexadecimal digits"));
            }
            at += c == '\\' ? 2 : 1;
        }
        return Option.none();
    }

    private Diagnostic expected(String wanted, int at) {
        if (at == text.length()) {
            return Diagnostic.at(span(at, at), "expected " + wanted + ", but the file ends");
        } else if (text.startsWith("/*", at)) {
            return Diagnostic.at(span(at, at + 2), "this comment is never closed")
                    .withHint("end it with */");
        }
        Span found = token(at);
        Diagnostic mistake = Diagnostic.at(found, "expected " + wanted + ", but found " + quote(found));
        return switch (text.charAt(at)) {
            case '\'', '\u201C' -> mistake.withHint("strings and keys stand in plain double quotes");
            case '#' -> mistake.withHint("a comment starts with // or /*");
            default -> mistake;
        };
    }

    private Span token(int at) {
        boolean broken = text.charAt(at) == '"' && inString(at).isDefined();
        return span(at, Math.max(text.offsetByCodePoints(at, 1), broken ? at : JsonTokens.end(text, at)));
    }

    private static String quote(Span token) {
        String found = token.text();
        char first = found.charAt(0);
        if (Character.isISOControl(first)
                || Character.isSpaceChar(first)
                || Character.getType(first) == Character.FORMAT) {
            return codePoint(first);
        }
        String shown = found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found;
        return first == '"' ? shown : first == '\'' ? "a single quote" : "'" + shown + "'";
    }

    private static String codePoint(char c) {
        return String.format("the character U+%04X", (int) c);
    }

    private Span span(int start, int end) {
        return new Span(source, start, Math.min(end, text.length()));
    }
}
