package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.layout.TextLayout;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HexFormat;

/** A line of a {@code .properties} file with those that continue it, as {@link java.util.Properties} reads it. */
final class PropertiesLine {
    /** Text without its escapes. Each of its characters was written from {@code starts} to {@code ends}. */
    record Unescaped(String text, IntList starts, IntList ends) {}

    private static final int HEX_DIGITS = 4;

    private final SourceText source;
    private final StringBuilder joined = new StringBuilder();
    private final IntList offsets = new IntArrayList();
    private final int end;

    /** @param from the line's first character that is not blank */
    PropertiesLine(SourceText source, int from) {
        this.source = source;
        String text = source.text();
        int at = from;
        boolean isEscaped = false;
        while (at < text.length() && !TextLayout.isLineEnd(text.charAt(at))) {
            if (!isEscaped && continuesAt(text, at)) {
                at = skipBlanks(text, SettingsSyntax.nextLine(text, at + 1));
            } else {
                isEscaped = !isEscaped && text.charAt(at) == '\\';
                joined.append(text.charAt(at));
                offsets.add(at++);
            }
        }
        this.end = at;
        offsets.add(end);
    }

    static boolean continuesAt(String text, int at) {
        return text.charAt(at) == '\\' && (at + 1 == text.length() || TextLayout.isLineEnd(text.charAt(at + 1)));
    }

    static int skipBlanks(CharSequence text, int from) {
        int at = from;
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f';
    }

    private boolean isSeparatorAt(int at) {
        return at < joined.length() && (joined.charAt(at) == '=' || joined.charAt(at) == ':');
    }

    SettingLine asSetting(int lineStart) {
        int keyEnd = 0;
        while (keyEnd < joined.length() && !isBlank(joined.charAt(keyEnd)) && !isSeparatorAt(keyEnd)) {
            keyEnd += joined.charAt(keyEnd) == '\\' ? 2 : 1;
        }
        int value = skipBlanks(joined, keyEnd);
        value = isSeparatorAt(value) ? skipBlanks(joined, value + 1) : value;
        return new SettingLine(
                unescape(0, keyEnd).text,
                unescape(value, joined.length()).text,
                lineStart,
                new Span(source, offsets.getInt(0), keyEnd == 0 ? offsets.getInt(0) : offsets.getInt(keyEnd - 1) + 1),
                new Span(source, offsets.getInt(value), end),
                end);
    }

    Unescaped whole() {
        return unescape(0, joined.length());
    }

    private Unescaped unescape(int from, int to) {
        StringBuilder text = new StringBuilder();
        IntList starts = new IntArrayList();
        IntList ends = new IntArrayList();
        int at = from;
        while (at < to) {
            starts.add(offsets.getInt(at));
            char c = joined.charAt(at++);
            if (c == '\\' && joined.charAt(at) == 'u') {
                c = codeAt(at + 1, to);
                at += 1 + HEX_DIGITS;
            } else if (c == '\\') {
                c = joined.charAt(at++);
                c = "tnrf".indexOf(c) < 0 ? c : "\t\n\r\f".charAt("tnrf".indexOf(c));
            }
            text.append(c);
            ends.add(offsets.getInt(at - 1) + 1);
        }
        return new Unescaped(text.toString(), starts, ends);
    }

    private char codeAt(int at, int to) {
        if (at + HEX_DIGITS > to
                || !joined.substring(at, at + HEX_DIGITS).chars().allMatch(HexFormat::isHexDigit)) {
            throw UncalException.badInput(Diagnostic.at(
                            new Span(source, offsets.getInt(at - 2), offsets.getInt(at - 1) + 1),
                            "\\u must be followed by four hexadecimal digits")
                    .withHint("write a backslash as \\\\"));
        }
        return (char) HexFormat.fromHexDigits(joined, at, at + HEX_DIGITS);
    }
}
