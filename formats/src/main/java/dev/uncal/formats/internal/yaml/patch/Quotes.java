package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.lang.graph.Label;

/** Spells a string on one line, in the quotes of an older one where they can hold it. */
final class Quotes {
    private Quotes() {}

    static String spell(String text, ItemKind style, boolean inFlow) {
        if (style == ItemKind.SINGLE_QUOTED && text.codePoints().allMatch(YamlScalars::isPrintable)) {
            return "'" + text.replace("'", "''") + "'";
        }
        return style.isQuoted() ? YamlScalars.doubleQuoted(text) : YamlScalars.spell(text, inFlow);
    }

    /** Whether a string or a key would read the same without quotes, so that they are a matter of style. */
    static boolean isOptional(Label label) {
        return !YamlScalars.spell(label, false).startsWith("\"");
    }
}
