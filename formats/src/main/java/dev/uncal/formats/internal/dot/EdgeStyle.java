package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Attribute;
import dev.uncal.formats.internal.dot.syntax.Endpoint;
import dev.uncal.formats.internal.dot.syntax.GraphScope;
import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.edit.Edit;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How an edge statement is spaced and quoted, for new ones to copy.
 *
 * @param open what stands between the head and the label's value
 * @param close what follows the label's value, up to the semicolon
 */
record EdgeStyle(boolean bareNames, String operator, String open, boolean bareLabel, String close, String semicolon) {
    private static final Pattern SPACING = Pattern.compile("[-\\s>\\[\\]=,;]*(label\\s*=\\s*)?");

    static EdgeStyle plain(boolean directed, boolean bareNames, String semicolon) {
        return new EdgeStyle(bareNames, directed ? " -> " : " -- ", " [label=", false, "]", semicolon);
    }

    static EdgeStyle of(String text, Statement model, boolean directed) {
        Endpoint tail = model.endpoints().get(0);
        EdgeStyle plain = plain(directed, text.charAt(tail.start()) != '"', model.hasSemicolon() ? ";" : "");
        String operator = text.substring(tail.end(), model.endpoints().get(1).start());
        operator = operator.indexOf('\n') < 0 ? spacing(operator, plain.operator) : plain.operator;
        Attribute label = model.own("label");
        if (label == null) {
            return new EdgeStyle(plain.bareNames, operator, plain.open, false, plain.close, plain.semicolon);
        }
        List<Attribute> all = model.attributes();
        String open = text.substring(model.endpointsEnd(), all.get(0).start())
                + text.substring(label.start(), label.valueStart());
        String close = text.substring(all.get(all.size() - 1).end(), model.end());
        return new EdgeStyle(
                plain.bareNames,
                operator,
                spacing(open, plain.open),
                isBare(text, label),
                spacing(close, plain.close),
                plain.semicolon);
    }

    /** Whether a value has no quotes. */
    static boolean isBare(String text, Attribute attribute) {
        return !attribute.html() && text.charAt(attribute.valueStart()) != '"';
    }

    /** A statement for a new edge in this scope, without the semicolon. */
    String spell(Edit.Insert edge, NodeNames names, GraphScope scope) {
        String direction = DotReader.isBack(scope.edgeDefault("dir")) ? ", dir=forward" : "";
        return names.spell(edge.source(), bareNames)
                + operator
                + names.spell(edge.target(), bareNames)
                + open
                + DotLabels.spell(edge.label(), bareLabel)
                + direction
                + close;
    }

    /** The model's own text, unless it holds a comment. */
    private static String spacing(String model, String otherwise) {
        return SPACING.matcher(model).matches() ? model : otherwise;
    }
}
