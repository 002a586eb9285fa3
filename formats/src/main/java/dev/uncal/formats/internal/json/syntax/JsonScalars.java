package dev.uncal.formats.internal.json.syntax;

import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells keys and values as JSON. */
public final class JsonScalars {
    /** The format's name in a spelling. */
    public static final String FORMAT = "json";

    /** The sign, the digits after any leading zeros, the fraction and the exponent. */
    private static final Pattern LOOSE_REAL =
            Pattern.compile("\\+?(-?)0*+([0-9]*+)((?:\\.[0-9]*+)?)((?:[eE][-+]?[0-9]++)?)");

    private static final Pattern EXPONENT = Pattern.compile("[eE][-+]?[0-9]+");

    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";
    private static final Pattern STRING =
            Pattern.compile("\"(?:[^\"\\\\\\x00-\\x1f\\p{Cs}]++|\\\\[\"\\\\/bfnrt]|\\\\u\\p{XDigit}{4})*+\"");

    private JsonScalars() {}

    /** False for ε, {@code []} and numbers that are not finite. */
    public static boolean canSpell(Label label) {
        return label instanceof Label.Real real
                ? Double.isFinite(real.value())
                : !(label instanceof Label.Special) || label.equals(Label.NULL);
    }

    /** An integer has one spelling, but for -0. */
    public static boolean hasSeveralSpellings(Label label) {
        return label instanceof Label.Real
                || (label instanceof Label.Int number && number.value().signum() == 0);
    }

    /** A value, or a symbol as a key. */
    public static String spell(Label label) {
        if (label instanceof Label.Text text) {
            return quote(text.value());
        } else if (label instanceof Label.Symbol symbol) {
            return quote(symbol.name());
        } else if (!canSpell(label)) {
            throw new IllegalArgumentException("JSON has no spelling for " + label);
        }
        return label.toString();
    }

    /** The typed spelling, from any format, if JSON reads it as this value or key. */
    public static Option<String> typed(TypedText text, Label label) {
        return text.spelling()
                .map(spelling -> label instanceof Label.Real && !spellsNumber(spelling.text(), label)
                        ? tidied(spelling.text())
                        : spelling.text())
                .filter(token -> spells(token, label));
    }

    /** The digits of {@code +1.50}, {@code .5}, {@code 1.} or {@code 01e3}, in the form that JSON asks for. */
    private static String tidied(String real) {
        Matcher parts = LOOSE_REAL.matcher(real);
        if (!parts.matches()) {
            return real;
        }
        String whole = parts.group(2).isEmpty() ? "0" : parts.group(2);
        return parts.group(1) + whole + (parts.group(3).equals(".") ? ".0" : parts.group(3)) + parts.group(4);
    }

    private static boolean spells(String token, Label label) {
        if (label instanceof Label.Real real) {
            return spellsNumber(token, label) && Double.compare(Double.parseDouble(token), real.value()) == 0;
        } else if (label instanceof Label.Int number) {
            return (token.equals("-0") || token.equals("0")) && number.value().signum() == 0;
        }
        String value = label instanceof Label.Text string
                ? string.value()
                : label instanceof Label.Symbol key ? key.name() : null;
        return STRING.matcher(token).matches()
                && unescape(token.substring(1, token.length() - 1)).equals(value);
    }

    /** Whether a text may have an escape that {@link #quote} would not write. */
    public static boolean hasNeedlessEscape(String text) {
        int at = text.indexOf('\\');
        while (at >= 0 && !JsonTokens.isAt(text, at + 1, 'u') && !JsonTokens.isAt(text, at + 1, '/')) {
            at = text.indexOf('\\', at + 2);
        }
        return at >= 0;
    }

    public static boolean isEscape(int letter) {
        return ESCAPES.indexOf(letter) >= 0;
    }

    /** The value of what stands between the quotes of a sound string. */
    public static String unescape(String raw) {
        StringBuilder text = new StringBuilder(raw.length());
        int next = 0;
        while (next < raw.length()) {
            char c = raw.charAt(next++);
            if (c != '\\') {
                text.append(c);
            } else if (raw.charAt(next) == 'u') {
                text.append((char) Integer.parseInt(raw, next + 1, next + 5, 16));
                next += 5;
            } else {
                text.append(ESCAPED.charAt(ESCAPES.indexOf(raw.charAt(next++))));
            }
        }
        return text.toString();
    }

    /** Whether another format's spelling of a number is JSON too, and of the same kind. It runs for each number of a view. */
    public static boolean spellsNumber(String text, Label label) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = text.startsWith("0", start) ? start + 1 : afterDigits(text, start);
        if (end == start || end == text.length()) {
            return end > start && label instanceof Label.Int;
        }
        if (text.charAt(end) == '.' && afterDigits(text, end + 1) > end + 1) {
            end = afterDigits(text, end + 1);
        }
        return label instanceof Label.Real
                && (end == text.length()
                        || EXPONENT.matcher(text).region(end, text.length()).matches());
    }

    private static int afterDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** Whether the text can stand between quotes as it is. */
    public static boolean needsNoEscape(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        return plain == text.length();
    }

    public static String quote(String text) {
        if (needsNoEscape(text)) {
            return '"' + text + '"';
        }
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(point -> escape(point, out));
        return out.append('"').toString();
    }

    private static void escape(int point, StringBuilder out) {
        switch (point) {
            case '"', '\\' -> out.append('\\').append((char) point);
            case '\n' -> out.append("\\n");
            case '\r' -> out.append("\\r");
            case '\t' -> out.append("\\t");
            case '\b' -> out.append("\\b");
            case '\f' -> out.append("\\f");
            default -> {
                if (Character.isSupplementaryCodePoint(point) || isPlain((char) point)) {
                    out.appendCodePoint(point);
                } else {
                    out.append(String.format("\\u%04x", point));
                }
            }
        }
    }

    private static boolean isPlain(char c) {
        return c != '"' && c != '\\' && !Character.isISOControl(c) && !Character.isSurrogate(c);
    }
}
