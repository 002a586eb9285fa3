package dev.uncal.formats.internal.settings.syntax;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.TypedText;
import io.vavr.control.Option;
import java.nio.charset.Charset;
import java.util.List;

/** What sets one format of settings apart from the other. Tokens are given and taken with line feeds. */
public interface SettingsSyntax {
    /** The format's name, which is its extension too. */
    String name();

    /** The settings of a text in their order, or an {@link UncalException}. */
    List<SettingLine> scan(SourceText source);

    boolean startsComment(char c);

    boolean takesCommentBehind();

    /** The same syntax, which spells new text as a file with these settings does. */
    SettingsSyntax inStyleOf(List<SettingLine> settings, Charset charset);

    /** Why a key cannot be written, if so. */
    Option<String> keyProblem(String key);

    /** Why a value cannot be written, if so. */
    Option<String> valueProblem(String value);

    String spellKey(String key);

    /** Keeps the style of the token that it replaces, which is empty for a new setting. */
    String spellValue(String value, String old);

    /** A token that was typed for another file, as this one can hold it. */
    String adopt(String token);

    /** Whether a text is just this setting, and leaves the line after it alone. */
    default boolean reads(String text, String key, String value) {
        try {
            List<SettingLine> read = scan(new SourceText("", text + "\nnext="));
            return read.size() == 2
                    && read.get(0).end() == text.length()
                    && read.get(0).key().equals(key)
                    && read.get(0).value().equals(value);
        } catch (UncalException malformed) {
            return false;
        }
    }

    /** What was typed for a key, if it is in this format and means that key. */
    default Option<String> typedKey(String key, TypedText text) {
        return typed(text).filter(token -> reads(token + "=", key, ""));
    }

    default Option<String> typedValue(String value, TypedText text) {
        return typed(text).filter(token -> reads("key=" + token, "key", value));
    }

    private Option<String> typed(TypedText text) {
        return text.spelling().filter(typed -> typed.format().equals(name())).map(TypedText.Spelling::text);
    }

    static String withLineFeeds(String token) {
        return token.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Where the line after this line end starts. */
    static int nextLine(String text, int end) {
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
}
