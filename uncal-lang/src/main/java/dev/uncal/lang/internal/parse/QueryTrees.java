package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.EOF;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.Sfun;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.TemplateAsLabel;
import io.vavr.collection.List;

/** Builds the templates and functions of UnQL+ that are written with sugar. */
final class QueryTrees {
    private QueryTrees() {}

    /** Whether a clause has stopped at a label, as in {@code $a == 1}, so that the next token is what to blame. */
    static boolean stopsShort(ParsedTerm clause, Token last, Token next) {
        ParsedTerm culprit = clause instanceof ParsedTerm.Misconnected whole ? whole.culprit() : clause;
        boolean ended = next.kind == COMMA || next.kind == RPAREN || next.kind == EOF;
        return !ended && !culprit.isCondition() && culprit.asLabel().span().end() == Lexer.end(last);
    }

    static Template empty(Span span) {
        return new Template.Union(List.empty(), span);
    }

    /** An edge written without a target. The leaf that it implies has the label's span. */
    static Template bareEdge(LabelExpr label, Span span) {
        return new Template.Edge(label, empty(label.span()), span);
    }

    /** The union of any number of operands, given last first. */
    static Template union(List<Template> reversed, Span span) {
        return reversed.size() == 1 ? reversed.head() : new Template.Union(reversed.reverse(), span);
    }

    /** The disjoint union of any number of operands, given last first. */
    static Template disjoint(List<Template> reversed, Span span) {
        return reversed.size() == 1 ? reversed.head() : new Template.Disjoint(reversed.reverse(), span);
    }

    /** A call of a function, or {@code doc("file")}. */
    static Template call(String function, Template argument, Span span) {
        if (function.equals("doc")
                && argument instanceof Template.Edge edge
                && edge.label() instanceof LabelExpr.Constant file
                && file.value() instanceof Label.Text
                && file.span().equals(edge.span())) {
            return new Template.Doc(Literals.string(file.span()), span);
        }
        return new Template.Call(function, argument, span);
    }

    /** An aggregate where a label belongs. */
    static ParsedTerm asLabel(Template graph) {
        return ParsedTerm.of(new LabelExpr.Call(new TemplateAsLabel(graph), List.empty(), graph.span()));
    }

    /** {@code ??} where a label belongs. */
    static ParsedTerm orElse(LabelExpr first, LabelExpr second, Span span) {
        return asLabel(new Template.OrElse(asTemplate(first), asTemplate(second), span));
    }

    private static Template asTemplate(LabelExpr label) {
        return label instanceof LabelExpr.Call call && call.function() instanceof TemplateAsLabel labels
                ? labels.graph()
                : bareEdge(label, label.span());
    }

    /** A name that a repair has put in has no text, and agrees with any other. */
    static void checkCaseName(String function, Span first, String name, Span place) {
        if (!name.equals(function) && !first.text().isEmpty() && !place.text().isEmpty()) {
            throw SyntaxErrors.error(
                    place,
                    "expected another case of `" + function + "`, but this is one of `" + name + "`",
                    "`|` separates the cases of one function; start the next function with `and sfun`");
        }
    }

    /** Puts a case in front of the earlier ones, unless it is <code>f({}) = {}</code>, which every function obeys. */
    static List<Sfun.Case> withCase(List<Sfun.Case> earlier, GraphPattern.Members pattern, Template result) {
        List<GraphPattern.Member> edges = pattern.members();
        if (edges.size() > 1) {
            throw SyntaxErrors.error(
                    edges.get(1).span(),
                    "a case matches one edge, but this is a second",
                    "give each edge a case of its own, as in `f({a: $g}) = ... | f({b: $g}) = ...`");
        }
        if (edges.isEmpty()
                && !(result instanceof Template.Union union && union.operands().isEmpty())) {
            throw SyntaxErrors.error(
                    result.span(),
                    "an `sfun` of `{}` is always `{}`",
                    "remove this case; to treat leaves apart, test `isempty($g)` in the case of the edge above");
        }
        return edges.isEmpty() ? earlier : earlier.prepend(new Sfun.Case(edges.head(), result));
    }
}
