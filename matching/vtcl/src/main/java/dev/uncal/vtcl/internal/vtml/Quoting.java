package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import java.util.HexFormat;

/** How names and values are spelled: names bare or in single quotes, values in double quotes, with Java's escapes. */
public final class Quoting {
    private static final String ESCAPES = "btnfr\"'\\s";
    private static final String ESCAPED = "\b\t\n\f\r\"'\\ ";

    private Quoting() {}

    /** A local name, quoted only if it must be. */
    public static String word(String name) {
        boolean bare = !name.isEmpty() && !name.equals("_") && !Character.isDigit(name.charAt(0));
        for (int i = 0; bare && i < name.length(); i++) {
            char c = name.charAt(i);
            bare = c == '_' || (Character.isLetterOrDigit(c) && c < 0xFE00);
        }
        return bare ? name : quote(name, '\'');
    }

    /** A qualified name. */
    public static String name(List<String> path) {
        return path.map(Quoting::word).mkString(".");
    }

    static String quote(String text, char mark) {
        StringBuilder out = new StringBuilder(text.length() + 2).append(mark);
        text.codePoints().forEach(c -> {
            int type = Character.getType(c);
            if (c == mark || c == '\\' || (c < ' ' && ESCAPED.indexOf(c) >= 0)) {
                out.append('\\').append(ESCAPES.charAt(ESCAPED.indexOf(c)));
            } else if (type == Character.CONTROL || type == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append(mark).toString();
    }

    /** The local names in a qualified one as {@link #name} spells it; none if it is malformed. */
    public static List<String> path(String name) {
        SourceText source = new SourceText("", name);
        List<String> path = List.empty();
        for (int at = 0; at < name.length(); at++) {
            boolean quoted = name.charAt(at) == '\'';
            int dot = name.indexOf('.', at);
            int end = quoted ? end(name, at) : dot < 0 ? name.length() : dot;
            if (end == at || end > name.length() || (end < name.length() && name.charAt(end) != '.')) {
                return List.empty();
            }
            try {
                path = path.prepend(quoted ? unquote(source, at) : name.substring(at, end));
            } catch (UncalException badEscape) {
                return List.empty();
            }
            at = end;
        }
        return name.endsWith(".") ? List.empty() : path.reverse();
    }

    /** One past the mark that closes the one at {@code start}; beyond the text if there is none. */
    static int end(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    /** What the quoted text at {@code start} stands for. */
    static String unquote(SourceText source, int start) {
        String text = source.text();
        int end = end(text, start) - 1;
        StringBuilder out = new StringBuilder(end - start);
        for (int at = start + 1; at < end; ) {
            if (text.charAt(at) == '\\') {
                at = unescape(source, at, end, out);
            } else {
                out.append(text.charAt(at++));
            }
        }
        return out.toString();
    }

    private static int unescape(SourceText source, int at, int end, StringBuilder out) {
        String text = source.text();
        char letter = text.charAt(at + 1);
        if (ESCAPES.indexOf(letter) >= 0) {
            out.append(ESCAPED.charAt(ESCAPES.indexOf(letter)));
            return at + 2;
        }
        if (letter == 'u'
                && at + 6 <= end
                && text.substring(at + 2, at + 6).chars().allMatch(HexFormat::isHexDigit)) {
            out.append((char) HexFormat.fromHexDigits(text, at + 2, at + 6));
            return at + 6;
        }
        int last = at + 1;
        while (last < at + (letter <= '3' ? 4 : 3) && text.charAt(last) >= '0' && text.charAt(last) <= '7') {
            last++;
        }
        if (last == at + 1) {
            throw UncalException.badInput(Diagnostic.at(new Span(source, at, at + 2), "this is no escape")
                    .withHint(
                            "write \\\\ for a backslash; others are \\n, \\t, \\\", \\' and \\u with four hex digits"));
        }
        out.append((char) Integer.parseInt(text, at + 1, last, 8));
        return last;
    }
}
