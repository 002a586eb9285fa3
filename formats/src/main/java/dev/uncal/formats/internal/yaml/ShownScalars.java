package dev.uncal.formats.internal.yaml;

import dev.uncal.formats.internal.yaml.graph.SpellingCheck;
import dev.uncal.formats.internal.yaml.graph.SpellingCheck.Standing;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Chooses how a view shows a key or a scalar: as its source does, if that reads as the same label in its new place. */
final class ShownScalars {
    /** Most readers take it for octal, whatever it meant in its own format. */
    private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0[0-9]+");

    /** The tag is as written, or empty. */
    record Shown(String tag, String spelling) {}

    private ShownScalars() {}

    static String key(String key, TypedText text, boolean inFlow) {
        Label label = Label.symbol(key);
        return offered(label, text)
                .filter(spelling -> !inFlow && SpellingCheck.readsAs(Standing.KEY, "", spelling, label))
                .getOrElse(() -> YamlScalars.spell(key, inFlow));
    }

    static Shown value(Label value, TypedText text, Standing standing) {
        String tag = text.tag().getOrElse("");
        Option<String> offered = offered(value, text);
        if (offered.isDefined() && SpellingCheck.readsAs(standing, tag, offered.get(), value)) {
            return new Shown(tag, offered.get());
        }
        String usual = usual(value, standing);
        return new Shown(tag.isEmpty() || SpellingCheck.readsAs(standing, tag, usual, value) ? tag : "", usual);
    }

    /** Of another format, only the digits of a number: its quotes say nothing about the ones that YAML needs. */
    private static Option<String> offered(Label label, TypedText text) {
        boolean isNumber = label instanceof Label.Int || label instanceof Label.Real;
        return text.spelling()
                .filter(spelling -> spelling.format().equals(YamlSpellings.FORMAT)
                        || (isNumber && !LEADING_ZERO.matcher(spelling.text()).matches()))
                .map(TypedText.Spelling::text);
    }

    private static String usual(Label value, Standing standing) {
        if (value instanceof Label.Text text && standing == Standing.IN_BLOCK && suitsLiteralStyle(text.value())) {
            String lines = text.value();
            return lines.endsWith("\n") ? "|\n" + lines.substring(0, lines.length() - 1) : "|-\n" + lines;
        }
        return YamlScalars.spell(value, standing == Standing.IN_FLOW);
    }

    /** Several lines that need no indicator of indentation, and have no white space that an editor would trim. */
    private static boolean suitsLiteralStyle(String text) {
        return text.indexOf('\n') > 0
                && !text.startsWith(" ")
                && !text.endsWith(" ")
                && !text.endsWith("\n\n")
                && !text.contains(" \n")
                && text.codePoints().allMatch(point -> point == '\n' || YamlScalars.isPrintable(point));
    }
}
