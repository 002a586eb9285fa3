package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;

/** The small queries by which the source is asked about a step. */
final class Probes {
    static final Label ROW = Label.symbol("row");

    private Probes() {}

    static Template select(Template result, List<Clause> where) {
        return new Template.Select(false, result, where, List.empty(), Option.none(), result.span());
    }

    static Template nothing(Span span) {
        return new Template.Union(List.empty(), span);
    }

    static Template edge(Label label, Template target) {
        return new Template.Edge(new LabelExpr.Constant(label, target.span()), target, target.span());
    }

    static Template row(Span span) {
        return edge(ROW, nothing(span));
    }

    /** One edge if the graph has none.  */
    static Template ifEmpty(Template graph) {
        Span span = graph.span();
        return new Template.If(new Filter.IsEmpty(graph, span), row(span), nothing(span), span);
    }

    static boolean isSource(Template graph) {
        return graph instanceof Template.Variable variable && variable.name().equals(Name.DB.text());
    }

    /** A variable whose name no user can write. */
    static Template.Variable variable(String name, Span span) {
        return new Template.Variable(" " + name, span);
    }

    static Clause match(GraphPattern.Member member, Template from) {
        return new Clause.Match(new GraphPattern.Members(List.of(member), member.span()), from, member.span());
    }

    /** A copy of the graph's top levels. */
    static Template top(Template graph, int levels) {
        Span span = graph.span();
        if (levels == 0) {
            return nothing(span);
        }
        Template.Variable label = variable("label " + levels, span);
        Template.Variable below = variable("below " + levels, span);
        return select(
                new Template.Edge(new LabelExpr.Var(Name.of(label.name()), span), top(below, levels - 1), span),
                List.of(match(new GraphPattern.Member(Either.left(label), new GraphPattern.Bind(below), span), graph)));
    }
}
