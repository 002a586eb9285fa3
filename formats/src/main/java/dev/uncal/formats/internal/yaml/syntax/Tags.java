package dev.uncal.formats.internal.yaml.syntax;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import java.util.regex.Pattern;

/** What a tag makes of a scalar. The core tags name a type; an application's own, such as {@code !Ref}, change nothing. */
public final class Tags {
    public static final String CORE = "tag:yaml.org,2002:";

    /** A {@code %TAG} directive may give the core tags a handle of its own. */
    private static final Pattern TYPE_BY_HANDLE =
            Pattern.compile("![-\\w]+!(str|binary|timestamp|int|float|bool|null)");

    private Tags() {}

    /** Whether {@code <<} merges if it has this full tag and style. */
    public static boolean merges(String tag, ItemKind style) {
        return tag.isEmpty() ? style == ItemKind.PLAIN : tag.equals(CORE + "merge");
    }

    /** Whether a tag as it is spelled owes its meaning to a {@code %TAG} directive. */
    static boolean needsDirective(String tag, String full) {
        return !tag.isEmpty()
                && !tag.startsWith("!<")
                && (tag.indexOf('!', 1) > 1 || !full.startsWith(tag.startsWith("!!") ? CORE : "!"));
    }

    public static Label labelOf(String tag, ItemKind style, String value, Span place) {
        String type = tag.startsWith(CORE) ? tag.substring(CORE.length()) : "";
        return switch (type) {
            case "str", "binary", "timestamp" -> Label.text(value);
            case "int", "float", "bool", "null" -> typed(type, value, place);
            default -> tag.equals("!") ? Label.text(value) : untagged(style, value);
        };
    }

    public static Label untagged(ItemKind style, String value) {
        return style == ItemKind.PLAIN || style == ItemKind.EMPTY ? YamlScalars.resolve(value) : Label.text(value);
    }

    /** Whether a tag, as it is spelled, may stay on a scalar that changes its value. */
    public static boolean survives(String tag, Label before, Label after) {
        boolean namesType = tag.equals("!")
                || tag.startsWith("!!")
                || tag.contains(CORE)
                || TYPE_BY_HANDLE.matcher(tag).matches();
        return !namesType || before.getClass() == after.getClass();
    }

    private static Label typed(String type, String value, Span place) {
        Label label = YamlScalars.resolve(value);
        if (type.equals("float") && label instanceof Label.Int whole) {
            return Label.of(whole.value().doubleValue());
        }
        boolean fits = switch (type) {
            case "int" -> label instanceof Label.Int;
            case "float" -> label instanceof Label.Real;
            case "bool" -> label instanceof Label.Bool;
            default -> label.equals(Label.NULL);
        };
        if (!fits) {
            throw UncalException.badInput(Diagnostic.at(place, "this is no " + type + " in YAML 1.2")
                    .withHint("mend the value, or remove the tag !!" + type));
        }
        return label;
    }
}
