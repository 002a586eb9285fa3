package dev.uncal.formats.internal.dot.plain.patch;

import dev.uncal.formats.internal.dot.plain.model.ResolvedStatement;
import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.Statement;
import io.vavr.collection.Map;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How an attribute list is spaced and quoted, for new ones to copy. */
public record AttributeListStyle(
        String open, IdQuoting keys, String equals, IdQuoting values, String separator, String close) {
    public static final AttributeListStyle PLAIN =
            new AttributeListStyle(" [", IdQuoting.BARE, "=", IdQuoting.BARE, ", ", "]");

    private static final Pattern EQUALS = Pattern.compile("[ \\t]*=[ \\t]*$");
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]+");
    private static final Pattern CLOSE = Pattern.compile(" ?]");

    static AttributeListStyle of(String text, @Nullable Statement model) {
        if (model == null) {
            return PLAIN;
        }
        List<Attribute> all = model.attributes();
        Attribute first = all.get(0);
        Attribute last = all.get(all.size() - 1);
        Matcher equals = EQUALS.matcher(text).region(last.start(), last.valueStart());
        String open = PLAIN.open;
        if (!ResolvedStatement.isAssignment(model)) {
            boolean spaced = Character.isWhitespace(text.charAt(first.gap() - 2));
            open = (spaced ? " [" : "[") + (text.charAt(first.gap()) == ' ' ? " " : "");
        }
        String separator =
                all.size() > 1 ? text.substring(all.get(all.size() - 2).end(), last.start()) : "";
        String close = text.substring(last.end(), model.end());
        return new AttributeListStyle(
                open,
                IdQuoting.at(text, last.start()).withoutHtml(),
                equals.find() ? equals.group() : PLAIN.equals,
                IdQuoting.at(text, last.valueStart()),
                SEPARATOR.matcher(separator).matches() ? separator : PLAIN.separator,
                CLOSE.matcher(close).matches() ? close : PLAIN.close);
    }

    public String attribute(String key, String value) {
        return keys.spell(key) + equals + values.spell(key, value);
    }

    /** A whole list on one line, or nothing if it would be empty. */
    public String list(Map<String, String> attributes) {
        String inLine = separator.contains("\n") || separator.contains("\r") ? separator.strip() + " " : separator;
        return attributes.isEmpty()
                ? ""
                : attributes
                        .toList()
                        .map(entry -> attribute(entry._1(), entry._2()))
                        .mkString(open, inLine, close);
    }
}
