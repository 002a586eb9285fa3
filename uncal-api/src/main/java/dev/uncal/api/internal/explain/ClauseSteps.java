package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Clause;
import dev.uncal.lang.internal.unql.tree.Filter;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;

/** Cuts a site's clauses into steps that together mean the same. A clause of a kind that is not known here is one step. */
final class ClauseSteps {
    private final QuerySite site;
    private final boolean byLabel;
    private final ArrayList<ClauseStep> steps = new ArrayList<>();
    private List<Clause> before = List.empty();
    private int invented;

    private ClauseSteps(QuerySite site, boolean byLabel) {
        this.site = site;
        this.byLabel = byLabel;
    }

    /** A step for each member of a pattern, as the translation has a loop for each. It has the same rows. */
    static List<ClauseStep> byMember(QuerySite site) {
        return new ClauseSteps(site, false).cut();
    }

    /** A step for each part of a path too. A node that two ways lead to may then give more rows. */
    static List<ClauseStep> byLabel(QuerySite site) {
        return new ClauseSteps(site, true).cut();
    }

    /** The tests below a condition's connectives. */
    static List<Filter> testsOf(Filter filter) {
        if (filter instanceof Filter.And and) {
            return testsOf(and.left()).appendAll(testsOf(and.right()));
        } else if (filter instanceof Filter.Or or) {
            return testsOf(or.left()).appendAll(testsOf(or.right()));
        }
        return filter instanceof Filter.Not not ? testsOf(not.operand()) : List.of(filter);
    }

    /** The labels that a clause tests. */
    static List<LabelExpr> labelsOf(Clause clause) {
        if (clause instanceof Clause.Capture capture) {
            return List.of(capture.label());
        }
        List<Filter> tests = clause instanceof Filter filter ? testsOf(filter) : List.empty();
        return tests.flatMap(test -> test instanceof Filter.OnLabels on ? operandsOf(on.test()) : List.empty());
    }

    static Option<Condition.Compare> comparisonIn(Clause clause) {
        return clause instanceof Filter.OnLabels on && on.test() instanceof Condition.Compare compare
                ? Option.some(compare)
                : Option.none();
    }

    private static List<LabelExpr> operandsOf(Condition test) {
        if (test instanceof Condition.Compare compare) {
            return List.of(compare.left(), compare.right());
        }
        return test instanceof Condition.HasKind kind ? List.of(kind.operand()) : List.empty();
    }

    private List<ClauseStep> cut() {
        site.clauses().forEach(clause -> cut(clause, clause));
        return List.ofAll(steps);
    }

    private void cut(Clause part, Clause written) {
        if (part instanceof Filter.And and) {
            cut(and.left(), written);
            cut(and.right(), written);
        } else if (part instanceof Clause.Match match
                && match.pattern() instanceof GraphPattern.Members pattern
                && !pattern.members().isEmpty()) {
            Template from = match.source();
            if (!(from instanceof Template.Variable)) {
                Template.Variable name = invent(from.span());
                before = before.append(new Clause.Match(new GraphPattern.Bind(name), from, from.span()));
                from = name;
            }
            for (GraphPattern.Member member : pattern.members()) {
                follow(member, from, written);
            }
        } else {
            add(part, written, Option.none());
        }
    }

    private void follow(GraphPattern.Member member, Template from, Clause written) {
        Option<PathExpr.Sequence> sequence = member.way()
                .toOption()
                .flatMap(path -> Option.of(byLabel && path instanceof PathExpr.Sequence parts ? parts : null));
        if (sequence.isDefined()) {
            follow(nested(sequence.get().parts(), member.below()), from, written);
        } else if (member.below() instanceof GraphPattern.Members below && isCutApart(below)) {
            Span way = member.way().fold(Template.Variable::span, PathExpr::span);
            Template.Variable target = invent(way);
            move(new GraphPattern.Member(member.way(), new GraphPattern.Bind(target), way), from, written);
            below.members().forEach(inner -> follow(inner, target, written));
        } else {
            move(member, from, written);
        }
    }

    /** To a reader of counts, <code>kind: "Job"</code> is one test. */
    private boolean isCutApart(GraphPattern.Members below) {
        return !below.members().isEmpty()
                && (byLabel
                        || below.members().size() > 1
                        || bindsVariables(below.members().head()));
    }

    static boolean bindsVariables(GraphPattern.Member member) {
        return member.way().fold(label -> true, path -> !path.variables().isEmpty())
                || !(member.below() instanceof GraphPattern.Members below)
                || below.members().exists(ClauseSteps::bindsVariables);
    }

    /** A member for each part of a path, one inside the other. */
    static GraphPattern.Member nested(List<PathExpr> path, GraphPattern end) {
        Span span = path.head().span();
        GraphPattern below = path.size() == 1 ? end : new GraphPattern.Members(List.of(nested(path.tail(), end)), span);
        return new GraphPattern.Member(Either.right(path.head()), below, span);
    }

    private void move(GraphPattern.Member member, Template from, Clause written) {
        add(Probes.match(member, from), written, Option.some(new ClauseStep.Move(member, from)));
    }

    private void add(Clause clause, Clause written, Option<ClauseStep.Move> move) {
        steps.add(new ClauseStep(site, before, clause, written, move));
        before = before.append(clause);
    }

    private Template.Variable invent(Span span) {
        return Probes.variable("step " + ++invented, span);
    }
}
