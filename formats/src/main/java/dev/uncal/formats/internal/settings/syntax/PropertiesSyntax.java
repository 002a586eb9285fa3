package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.format.layout.TextLayout;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Java's {@code .properties}. */
public final class PropertiesSyntax implements SettingsSyntax {
    private static final char LAST_ASCII = '~';
    private static final char LAST_LATIN = 0xFF;

    /** Text in ASCII is read alike as ISO 8859-1 and as UTF-8. */
    public static final PropertiesSyntax ASCII = new PropertiesSyntax(LAST_ASCII, false);

    /** The last character that is written without an escape. */
    private final char lastPlain;

    private final boolean hasSmallDigits;

    private PropertiesSyntax(char lastPlain, boolean hasSmallDigits) {
        this.lastPlain = lastPlain;
        this.hasSmallDigits = hasSmallDigits;
    }

    @Override
    public String name() {
        return "properties";
    }

    @Override
    public List<SettingLine> scan(SourceText source) {
        String text = source.text();
        List<SettingLine> settings = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int first = PropertiesLine.skipBlanks(text, start);
            while (first < text.length() && PropertiesLine.continuesAt(text, first)) {
                first = PropertiesLine.skipBlanks(text, SettingsSyntax.nextLine(text, first + 1));
            }
            int end = TextLayout.endOfLine(text, first);
            if (first < end && !startsComment(text.charAt(first))) {
                SettingLine setting = new PropertiesLine(source, first).asSetting(start);
                settings.add(setting);
                end = setting.end();
            }
            start = SettingsSyntax.nextLine(text, end);
        }
        return settings;
    }

    @Override
    public boolean startsComment(char c) {
        return c == '#' || c == '!';
    }

    @Override
    public boolean takesCommentBehind() {
        return false;
    }

    /** Only a value that is not ASCII shows that the file's readers know its encoding. */
    @Override
    public SettingsSyntax inStyleOf(List<SettingLine> settings, Charset charset) {
        String values = settings.stream().map(one -> one.valuePlace().text()).collect(Collectors.joining("\n"));
        char last = LAST_ASCII;
        if (values.chars().anyMatch(c -> c > LAST_ASCII + 1)) {
            last = charset.name().startsWith("UTF-") ? Character.MAX_VALUE : LAST_LATIN;
        }
        return new PropertiesSyntax(
                last, Pattern.compile("\\\\u[0-9]{0,3}[a-f]").matcher(values).find());
    }

    @Override
    public Option<String> keyProblem(String key) {
        return Option.none();
    }

    @Override
    public Option<String> valueProblem(String value) {
        return Option.none();
    }

    @Override
    public String spellKey(String key) {
        String token = escape(key, " =:");
        return !key.isEmpty() && startsComment(key.charAt(0)) ? "\\" + token : token;
    }

    /** What the two values start and end with stays as it was written, with its escapes and continuation lines. */
    @Override
    public String spellValue(String value, String old) {
        PropertiesLine.Unescaped was = new PropertiesLine(new SourceText("", old), 0).whole();
        CommonEnds same = CommonEnds.of(
                was.text().length(), value.length(), (i, j) -> was.text().charAt(i) == value.charAt(j));
        String middle = value.substring(same.head(), value.length() - same.tail());
        int last = was.text().length() - same.tail();
        int from = same.head() == 0 ? 0 : was.ends().getInt(same.head() - 1);
        if (same.head() < was.text().length() && (!middle.isEmpty() || same.tail() > 0)) {
            from = was.starts().getInt(same.head());
        }
        int to = last == same.head() ? from : was.ends().getInt(last - 1);
        if (middle.isEmpty() && same.tail() > 0 && old.substring(0, from).matches("(?s).*\n\\s*|")) {
            to = was.starts().getInt(last);
        }
        String kept = adopt(old.substring(0, from) + escape(middle, "") + old.substring(to));
        if (reads("key=" + kept, "key", value)) {
            return kept;
        }
        return (value.startsWith(" ") ? "\\" : "") + escape(value, "");
    }

    private String escape(String text, String special) {
        StringBuilder token = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            int control = "\t\n\r\f".indexOf(c);
            if (control >= 0) {
                token.append('\\').append("tnrf".charAt(control));
            } else if (Character.isISOControl(c)) {
                token.append(code(c));
            } else {
                token.append(c == '\\' || special.indexOf(c) >= 0 ? "\\" : "").append(c);
            }
        }
        return adopt(token.toString());
    }

    @Override
    public String adopt(String token) {
        StringBuilder fitted = new StringBuilder();
        boolean isEscaped = false;
        for (int c : token.codePoints().toArray()) {
            if (isPlain(c, fitted)) {
                fitted.appendCodePoint(c);
            } else {
                fitted.setLength(fitted.length() - (isEscaped ? 1 : 0));
                Character.toString(c).chars().forEach(half -> fitted.append(code((char) half)));
            }
            isEscaped = !isEscaped && c == '\\';
        }
        return fitted.toString();
    }

    private boolean isPlain(int c, CharSequence before) {
        if (lastPlain == Character.MAX_VALUE) {
            return Character.getType(c) != Character.SURROGATE;
        }
        // Such a pair of bytes could make a file in ISO 8859-1 pass for UTF-8.
        boolean looksLikeUtf8 =
                c >= 0x80 && c < 0xC0 && !before.isEmpty() && before.charAt(before.length() - 1) >= 0xC2;
        return c <= lastPlain && !looksLikeUtf8;
    }

    private String code(char c) {
        return "\\u" + (hasSmallDigits ? HexFormat.of() : HexFormat.of().withUpperCase()).toHexDigits(c);
    }
}
