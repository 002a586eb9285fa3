package dev.uncal.api.internal.explain;

import dev.uncal.api.internal.explain.QuerySite.Role;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Sfun;
import dev.uncal.lang.internal.unql.tree.Template;
import dev.uncal.lang.internal.unql.tree.TemplateAsLabel;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Finds the sites of a query, each after those that it reads from. The results of an {@code sfun} are not entered. */
final class QuerySites {
    private final Predicate<Template> compiles;
    private final ArrayList<QuerySite> found = new ArrayList<>();

    private QuerySites(Predicate<Template> compiles) {
        this.compiles = compiles;
    }

    static List<QuerySite> of(Template body, Predicate<Template> compiles) {
        QuerySites sites = new QuerySites(compiles);
        sites.visit(body, Role.WHOLE, inner -> inner);
        return List.ofAll(sites.found);
    }

    private void visit(Template template, Role role, UnaryOperator<Template> context) {
        Role below = role == Role.WHOLE ? Role.PART : role;
        Span span = template.span();
        if (template instanceof Template.Select select) {
            visitWhere(new QuerySite(role, "select", span, context, select.where()), select.result());
        } else if (template instanceof Template.Update update) {
            String verb = update.verb().name().toLowerCase(Locale.ROOT);
            visitWhere(
                    new QuerySite(below, verb, span, context, update.where().prepend(matchOf(update))),
                    update.content());
        } else if (template instanceof Template.Edge edge) {
            visitLabel(edge.label(), context);
            visit(edge.target(), below, context);
        } else if (template instanceof Template.Union union) {
            union.operands().forEach(operand -> visit(operand, below, context));
        } else if (template instanceof Template.If choice) {
            Filter test = choice.condition();
            visitFilter(test, context);
            found.add(new QuerySite(Role.TEST, "if", span, context, List.of(test)));
            visit(choice.then(), below, within(context, List.of(test)));
            visit(choice.otherwise(), below, within(context, List.of(new Filter.Not(test, span))));
        } else if (template instanceof Template.Let let) {
            visit(let.value(), below, context);
            visit(let.body(), role, inner -> context.apply(new Template.Let(let.variable(), let.value(), inner, span)));
        } else if (template instanceof Template.Functions group) {
            visitCases(group, context);
            visit(group.body(), role, inner -> context.apply(new Template.Functions(group.functions(), inner, span)));
        } else if (template instanceof Template.Call call) {
            visit(call.argument(), call.function().equals("cycle") ? below : Role.QUESTION, context);
        } else if (template instanceof Template.Marked marked) {
            marked.operands().forEach(operand -> visit(operand, below, context));
        } else if (template instanceof Template.OrElse either) {
            visit(either.first(), Role.QUESTION, context);
            visit(either.second(), Role.QUESTION, context);
        }
    }

    /** Functions that run on the source can meet a case's edge only somewhere in it. */
    private void visitCases(Template.Functions group, UnaryOperator<Template> context) {
        if (group.body() instanceof Template.Call call && Probes.isSource(call.argument())) {
            for (Sfun.Case each : group.functions().flatMap(Sfun::cases)) {
                Span span = each.edge().span();
                Template.Variable node = Probes.variable("node", span);
                PathExpr anyPath = new PathExpr.Repeat(new PathExpr.Step(List.empty(), true, span), true, true, span);
                Clause anywhere = Probes.match(
                        new GraphPattern.Member(Either.right(anyPath), new GraphPattern.Bind(node), span),
                        call.argument());
                found.add(new QuerySite(
                        Role.TEST, "sfun", span, context, List.of(anywhere, Probes.match(each.edge(), node))));
            }
        }
    }

    private static Clause matchOf(Template.Update update) {
        Span span = update.path().span();
        GraphPattern end = new GraphPattern.Bind(update.match());
        GraphPattern.Member member = new GraphPattern.Member(Either.right(update.path()), end, span);
        for (Template.Variable label : update.site().label()) {
            // The path's last step stands for the edge whose label is bound.
            member = new GraphPattern.Member(Either.left(label), end, label.span());
            if (update.path() instanceof PathExpr.Sequence path) {
                member = ClauseSteps.nested(path.parts().init(), new GraphPattern.Members(List.of(member), span));
            }
        }
        return new Clause.Match(new GraphPattern.Members(List.of(member), span), update.source(), span);
    }

    private void visitWhere(QuerySite written, Template result) {
        Role below = written.role() == Role.WHOLE ? Role.PART : written.role();
        List<Clause> clauses = inRunnableOrder(written);
        List<Clause> before = List.empty();
        ArrayList<QuerySite> optionals = new ArrayList<>();
        for (Clause clause : clauses) {
            UnaryOperator<Template> here = within(written.context(), before);
            if (clause instanceof Clause.Match match) {
                visit(match.source(), below, here);
            } else if (clause instanceof Clause.OptionalMatch optional) {
                visit(optional.source(), Role.QUESTION, here);
                Clause required = new Clause.Match(optional.pattern(), optional.source(), optional.span());
                optionals.add(new QuerySite(Role.QUESTION, "optional", clause.span(), here, List.of(required)));
            } else if (clause instanceof Filter filter) {
                visitFilter(filter, here);
            }
            before = before.append(clause);
        }
        found.addAll(optionals);
        found.add(new QuerySite(written.role(), written.name(), written.span(), written.context(), clauses));
        visit(result, below, within(written.context(), clauses));
    }

    /** A condition that is written before the pattern that binds its variables waits for that pattern. */
    private List<Clause> inRunnableOrder(QuerySite site) {
        if (site.clauses().dropUntil(Filter.class::isInstance).forAll(Filter.class::isInstance)) {
            return site.clauses();
        }
        List<Clause> placed = List.empty();
        List<Clause> waiting = List.empty();
        for (Clause clause : site.clauses()) {
            List<Clause> candidates = clause instanceof Filter ? List.of(clause) : waiting;
            waiting = clause instanceof Filter ? waiting : List.empty();
            placed = clause instanceof Filter ? placed : placed.append(clause);
            for (Clause condition : candidates) {
                if (compiles.test(site.select(Probes.row(site.span()), placed.append(condition)))) {
                    placed = placed.append(condition);
                } else {
                    waiting = waiting.append(condition);
                }
            }
        }
        return placed.appendAll(waiting);
    }

    private void visitFilter(Filter filter, UnaryOperator<Template> context) {
        for (Filter test : ClauseSteps.testsOf(filter)) {
            if (test instanceof Filter.IsEmpty isEmpty) {
                visit(isEmpty.graph(), Role.QUESTION, context);
            } else if (test instanceof Filter.Bisimilar same) {
                visit(same.left(), Role.QUESTION, context);
                visit(same.right(), Role.QUESTION, context);
            }
        }
        ClauseSteps.labelsOf(filter).forEach(label -> visitLabel(label, context));
    }

    private void visitLabel(LabelExpr label, UnaryOperator<Template> context) {
        if (label instanceof LabelExpr.Call call && call.function() instanceof TemplateAsLabel aggregate) {
            visit(aggregate.graph(), Role.QUESTION, context);
        }
        label.operands().forEach(operand -> visitLabel(operand, context));
    }

    private static UnaryOperator<Template> within(UnaryOperator<Template> context, List<Clause> clauses) {
        return clauses.isEmpty() ? context : inner -> context.apply(Probes.select(inner, clauses));
    }
}
