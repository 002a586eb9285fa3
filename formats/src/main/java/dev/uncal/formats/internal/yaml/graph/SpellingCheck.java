package dev.uncal.formats.internal.yaml.graph;

import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlSpellings;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** Tells whether a spelling that was taken from one place still means its label in another. The reader has the last word. */
public final class SpellingCheck {
    /** Where a scalar is to stand. */
    public enum Standing {
        DOCUMENT,
        KEY,
        IN_BLOCK,
        IN_FLOW
    }

    private SpellingCheck() {}

    /** The tag is as written, or empty. */
    public static boolean readsAs(Standing standing, String tag, String spelling, Label label) {
        if (tag.isEmpty() && isEvident(spelling, label, standing == Standing.IN_FLOW)) {
            return true;
        } else if (spelling.isEmpty() && standing != Standing.IN_BLOCK) {
            return false;
        }
        String scalar = (tag.isEmpty() ? "" : tag + " ") + YamlSpellings.layOut(spelling, 0, 2, "");
        String text = switch (standing) {
            case DOCUMENT -> scalar;
            case KEY -> scalar + ":";
            case IN_BLOCK -> "- " + scalar;
            case IN_FLOW -> "[" + scalar + "]";
        };
        int item = standing == Standing.DOCUMENT ? 1 : 2;
        return read(text).exists(content -> {
            YamlTree tree = content.tree();
            return tree.size() == item + (standing == Standing.KEY ? 2 : 1)
                    && !tree.kind(item).isCollection()
                    && tree.heirs().isEmpty()
                    && tree.tag(item).equals(tag)
                    && !tree.hasLinks(item)
                    && YamlSpellings.of(new YamlOutline(tree), item).equals(spelling)
                    && content.labelOf(item).equals(label);
        });
    }

    /** Whether a text is one tag, which needs no directive. */
    public static boolean isTag(String tag) {
        return read("[" + tag + " []]")
                .exists(content ->
                        content.tree().size() == 3 && content.tree().tag(2).equals(tag));
    }

    /** Nearly every scalar is a plain word, or its value between quotes. */
    private static boolean isEvident(String spelling, Label label, boolean inFlow) {
        if (label instanceof Label.Symbol key) {
            return isQuoted(spelling, key.name())
                    || (spelling.equals(key.name()) && !spelling.equals("<<") && YamlScalars.isPlain(spelling, inFlow));
        }
        return (label instanceof Label.Text text && isQuoted(spelling, text.value()))
                || (YamlScalars.isPlain(spelling, inFlow)
                        && YamlScalars.resolve(spelling).equals(label));
    }

    private static boolean isQuoted(String spelling, String value) {
        if (spelling.length() != value.length() + 2 || !spelling.startsWith(value, 1)) {
            return false;
        }
        char quote = spelling.charAt(0);
        return (quote == '"' || quote == '\'')
                && spelling.indexOf(quote, 1) == spelling.length() - 1
                && value.chars().allMatch(c -> c != '\\' && YamlScalars.isPrintable(c));
    }

    private static Option<YamlGraph> read(String text) {
        try {
            return Option.some(YamlReader.read(new SourceText("", text + "\n"), Limits.DEFAULT));
        } catch (UncalException e) {
            return Option.none();
        }
    }
}
