package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.IdQuoting;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.formats.internal.dot.syntax.StatementStyle;
import dev.uncal.lang.edit.Edit;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How an edge statement is spaced and quoted, for new ones to copy.
 *
 * @param open what stands between the head and the label's value
 * @param close what follows the label's value, up to the semicolon
 */
record EdgeStyle(StatementStyle statement, String open, boolean bareLabel, String close) {
    private static final String OPEN = " [label=";
    private static final String CLOSE = "]";
    private static final Pattern SPACING = Pattern.compile("[-\\s>\\[\\]=,;]*(label\\s*=\\s*)?");

    /** A node statement gives no more than its quotes and its semicolon. */
    static EdgeStyle of(String text, boolean directed, @Nullable Statement example) {
        StatementStyle statement = StatementStyle.of(text, directed, example);
        Attribute label = example == null || example.endpoints().size() == 1 ? null : example.own("label");
        if (example == null || label == null) {
            return new EdgeStyle(statement, OPEN, false, CLOSE);
        }
        List<Attribute> all = example.attributes();
        String open = text.substring(example.endpointsEnd(), all.get(0).start())
                + text.substring(label.start(), label.valueStart());
        String close = text.substring(all.get(all.size() - 1).end(), example.end());
        return new EdgeStyle(statement, spacing(open, OPEN), isBare(text, label), spacing(close, CLOSE));
    }

    /** Whether a value has no quotes. */
    static boolean isBare(String text, Attribute attribute) {
        return IdQuoting.at(text, attribute.valueStart()) == IdQuoting.BARE;
    }

    /** A statement for a new edge in this scope, without the semicolon. */
    String spell(Edit.Insert edge, NodeNames names, GraphScope scope) {
        String direction = DotReader.isBack(scope.edgeDefault("dir")) ? ", dir=forward" : "";
        return names.spell(edge.source(), statement)
                + statement.operator()
                + names.spell(edge.target(), statement)
                + open
                + SpelledLabel.of(edge).spell(bareLabel)
                + direction
                + close;
    }

    /** The model's own text, unless it holds a comment. */
    private static String spacing(String model, String otherwise) {
        return SPACING.matcher(model).matches() ? model : otherwise;
    }
}
