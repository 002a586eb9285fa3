package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** Reads typed text by itself, before it goes into a file: it must be one token, and mean what its edit says. */
public final class TrialReading {
    private static final Pattern WORD = Pattern.compile("\\w[\\w./@=+-]*");
    private static final Pattern TAG =
            Pattern.compile("!<[\\w%#;/?:@&=+$,.!~*'()\\[\\]-]++>|!|(!(?:[\\w-]*+!)?)[\\w%#;/?:@&=+$.~*'()-]++");
    private static final String KEY = "k: ";

    private static final int KEY_ITEM = 2;
    private static final int VALUE_ITEM = 3;

    private TrialReading() {}

    /** Whether a spelling is a scalar with this value. */
    public static boolean isValue(String token, String tag, boolean inFlow, Label value) {
        if (tag.isEmpty() && WORD.matcher(token).matches()) {
            return YamlScalars.resolve(token).equals(value);
        }
        // A handle means nothing without its file's directive.
        String head = KEY + (handleOf(tag).length() > 2 ? "" : tag + " ");
        return read(head + YamlSpellings.layOut(token, 0, 2, ""), inFlow).exists(map -> isOnly(map, VALUE_ITEM, token, value));
    }

    public static boolean isKey(String token, boolean inFlow, Label key) {
        if (WORD.matcher(token).matches()) {
            return Label.symbol(token).equals(key);
        }
        return !token.isEmpty() && read(token + ": 0", inFlow).exists(map -> isOnly(map, KEY_ITEM, token, key));
    }

    /** Whether a text is one tag, whose handle the file has. */
    public static boolean isTag(String tag, YamlTree file) {
        String handle = handleOf(tag);
        return TAG.matcher(tag).matches()
                && (handle.length() <= 2
                        || Pattern.compile("(?m)^%TAG[ \t]+" + handle + "[ \t]")
                                .matcher(file.source().text())
                                .find());
    }

    private static String handleOf(String tag) {
        return tag.startsWith("!<") ? "" : tag.substring(0, tag.lastIndexOf('!') + 1);
    }

    private static boolean isOnly(YamlGraph map, int item, String token, Label label) {
        YamlTree tree = map.tree();
        if (tree.size() != VALUE_ITEM + 1 || !tree.kind(1).isMap() || tree.hasLinks(1)) {
            return false;
        }
        ItemKind kind = tree.kind(item);
        return !kind.isCollection()
                && kind != ItemKind.MERGE
                && YamlSpellings.of(new YamlOutline(tree), item).equals(token)
                && map.labelOf(item).equals(label);
    }

    private static Option<YamlGraph> read(String member, boolean inFlow) {
        try {
            String text = inFlow ? "{" + member + "}\n" : member + "\n";
            return Option.some(YamlReader.read(new SourceText("", text), Limits.DEFAULT));
        } catch (UncalException e) {
            return Option.none();
        }
    }
}
