package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.TextLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@code .env} file as Compose does, but expands no variable. */
final class EnvScanner {
    static final String KEY = "[\\p{L}\\p{N}_.\\[\\]-]+";

    private static final Pattern HEAD = Pattern.compile("(?:export[ \t]+)?(" + KEY + ")[ \t]*([=:])?");
    private static final Pattern COMMENT = Pattern.compile("[ \t]#");

    private final SourceText source;
    private final String text;
    private int at;

    EnvScanner(SourceText source) {
        this.source = source;
        this.text = source.text();
    }

    List<SettingLine> scan() {
        List<SettingLine> settings = new ArrayList<>();
        while (at < text.length()) {
            int start = at;
            if (!endsLine()) {
                Matcher head = HEAD.matcher(text).region(PropertiesLine.skipBlanks(text, at), text.length());
                at = head.lookingAt() ? head.end() : head.regionStart();
                if (at > head.regionStart() && head.group(2) != null) {
                    settings.add(setting(start, new Span(source, head.start(1), head.end(1))));
                } else if (!endsLine()) {
                    // A name alone is allowed: it passes a variable on, and has no value here.
                    throw error(at, "expected NAME=VALUE", "a .env file holds only settings and comments");
                }
            }
            at = SettingsSyntax.nextLine(text, TextLayout.endOfLine(text, at));
        }
        return settings;
    }

    private boolean endsLine() {
        int next = PropertiesLine.skipBlanks(text, at);
        return next == text.length() || text.charAt(next) == '#' || TextLayout.isLineEnd(text.charAt(next));
    }

    private SettingLine setting(int start, Span key) {
        int from = PropertiesLine.skipBlanks(text, at);
        String value;
        if (text.startsWith("'", from) || text.startsWith("\"", from)) {
            value = quoted(from);
        } else {
            int end = TextLayout.endOfLine(text, at);
            Matcher comment = COMMENT.matcher(text).region(at, end);
            end = comment.find() ? comment.start() : end;
            while (end > at && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
                end--;
            }
            from = Math.min(from, end);
            value = text.substring(from, end);
            at = end;
        }
        return new SettingLine(
                key.text(), value, start, key, new Span(source, from, at), TextLayout.endOfLine(text, at));
    }

    private String quoted(int from) {
        char quote = text.charAt(from);
        StringBuilder value = new StringBuilder();
        at = from + 1;
        while (at < text.length() && text.charAt(at) != quote) {
            if (TextLayout.isLineEnd(text.charAt(at))) {
                value.append('\n');
                at = SettingsSyntax.nextLine(text, at);
            } else if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                value.append(quote == '"' ? escapeInDoubleQuotes() : escapeInSingleQuotes());
            } else {
                value.append(text.charAt(at++));
            }
        }
        if (at++ == text.length()) {
            throw error(from, "this quote is never closed", "end the value with " + quote);
        } else if (!endsLine()) {
            throw error(
                    at,
                    "only a comment may follow a value's closing quote",
                    "put the whole value in one pair of quotes");
        }
        return value.toString();
    }

    private char escapeInDoubleQuotes() {
        int known = "\\\"$`nrt".indexOf(text.charAt(at + 1));
        at += known < 0 ? 1 : 2;
        return known < 0 ? '\\' : "\\\"$`\n\r\t".charAt(known);
    }

    /** For Compose {@code \'} is a quote, and for a shell the value's end. It is the end if nothing follows it. */
    private char escapeInSingleQuotes() {
        int backslash = at;
        at += 2;
        if (text.charAt(backslash + 1) == '\'' && !endsLine()) {
            return '\'';
        }
        at = backslash + 1;
        return '\\';
    }

    private UncalException error(int offset, String message, String hint) {
        return UncalException.badInput(Diagnostic.at(
                        new Span(source, offset, Math.min(offset + 1, text.length())), message)
                .withHint(hint));
    }
}
