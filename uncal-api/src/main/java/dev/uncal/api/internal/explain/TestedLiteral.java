package dev.uncal.api.internal.explain;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Excerpt;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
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
import java.util.function.Function;

/**
 * A literal that a step tests for, and which may be of the wrong kind: {@code "build"} for the key {@code build}.
 *
 * @param test the test alone, for any label, in the step's place
 * @param excludes whether a label of the wrong kind lets more rows through, not fewer
 * @param testsValue whether it stands where a value is usual: at the end of a pattern, or beside a graph variable
 */
record TestedLiteral(Label written, Span span, Function<Label, ClauseStep> test, boolean excludes, boolean testsValue) {
    static List<TestedLiteral> in(ClauseStep step, WrittenQuery query) {
        List<TestedLiteral> all = step.clause() instanceof Filter filter
                ? inCondition(step, query, filter, false)
                : step.move().toList().flatMap(move -> inPath(step, move));
        return all.filter(literal -> !literal.twins().isEmpty());
    }

    private static List<TestedLiteral> inPath(ClauseStep step, ClauseStep.Move move) {
        return move.firstSteps()
                .flatMap(path -> path instanceof PathExpr.Step first
                        ? first.labels()
                                .map(label -> new TestedLiteral(
                                        label,
                                        first.span(),
                                        other -> stepTo(other, first.span(), step, move),
                                        first.negated(),
                                        move.member().below() instanceof GraphPattern.Members))
                        : List.empty());
    }

    private static ClauseStep stepTo(Label label, Span span, ClauseStep step, ClauseStep.Move move) {
        PathExpr path = new PathExpr.Step(List.of(label), false, span);
        GraphPattern below = move.member().below() instanceof GraphPattern.Bind
                ? new GraphPattern.Bind(Probes.variable("end", span))
                : new GraphPattern.Members(List.empty(), span);
        GraphPattern.Member member = new GraphPattern.Member(Either.right(path), below, span);
        return step.asking(Probes.match(member, move.from()), Option.some(new ClauseStep.Move(member, move.from())));
    }

    private static List<TestedLiteral> inCondition(
            ClauseStep step, WrittenQuery query, Filter filter, boolean negated) {
        if (filter instanceof Filter.Not not) {
            return inCondition(step, query, not.operand(), !negated);
        } else if (filter instanceof Filter.And and) {
            return inCondition(step, query, and.left(), negated)
                    .appendAll(inCondition(step, query, and.right(), negated));
        } else if (filter instanceof Filter.Or or) {
            return inCondition(step, query, or.left(), negated)
                    .appendAll(inCondition(step, query, or.right(), negated));
        }
        return ClauseSteps.comparisonIn(filter)
                .filter(compare -> compare.relation() == Relation.EQUAL || compare.relation() == Relation.NOT_EQUAL)
                .toList()
                .flatMap(compare -> {
                    boolean excludes = negated != (compare.relation() == Relation.NOT_EQUAL);
                    return inComparison(step, query, compare.left(), compare.right(), excludes)
                            .orElse(() -> inComparison(step, query, compare.right(), compare.left(), excludes));
                });
    }

    private static Option<TestedLiteral> inComparison(
            ClauseStep step, WrittenQuery query, LabelExpr tested, LabelExpr other, boolean excludes) {
        Span span = other.span();
        Function<Label, ClauseStep> test = label -> step.asking(
                new Filter.OnLabels(
                        new Condition.Compare(Relation.EQUAL, tested, new LabelExpr.Constant(label, span), span)),
                Option.none());
        return query.constant(other)
                .filter(literal -> query.constant(tested).isEmpty())
                .map(literal -> new TestedLiteral(literal, span, test, excludes, isGraph(tested, step)));
    }

    private static boolean isGraph(LabelExpr tested, ClauseStep step) {
        return tested instanceof LabelExpr.Var variable
                && step.before()
                        .exists(clause -> clause instanceof Clause.Match match
                                && match.pattern() instanceof GraphPattern.Members pattern
                                && pattern.members()
                                        .exists(member -> member.below() instanceof GraphPattern.Bind bind
                                                && bind.variable()
                                                        .name()
                                                        .equals(variable.name().text())));
    }

    /** The labels of other kinds with the same text. */
    List<Label> twins() {
        return written == Label.ELEMENT
                ? List.empty()
                : Labels.spelledAs(Labels.spelling(written)).remove(written);
    }

    /**
     * Whether the labels that the get read leave room for a mix-up. Most queries end here, at no cost. An excerpt lacks a
     * twin that the literal kept out, but then it lacks the literal too. A large one is not read again for a string where a value is usual.
     */
    boolean isSuspect(Source read, boolean isSmall) {
        // A value has nothing below it, so a name with a pattern below it is meant as a key.
        if (written instanceof Label.Symbol && !testsValue && alone().move().isDefined()) {
            return false;
        }
        Graph graph = read.graph();
        boolean looksRight = testsValue && twins().forAll(Label.Symbol.class::isInstance);
        return twins().exists(twin -> graph.idOf(twin) >= 0)
                || (read instanceof Excerpt && !excludes && (isSmall || !looksRight) && graph.idOf(written) < 0);
    }

    ClauseStep alone() {
        return test.apply(written);
    }

    Template rowsWith(Label label) {
        return test.apply(label).rows();
    }

    Diagnostic describe(Label twin) {
        String outcome = excludes ? "excludes nothing" : "matches nothing";
        String subject = written instanceof Label.Symbol
                ? LabelPhrases.quoted(written) + " is a key, and"
                : LabelPhrases.kindOf(written);
        Diagnostic problem = Diagnostic.at(
                span, subject + " " + outcome + ": the source has " + LabelPhrases.kindOf(twin) + " here");
        if (span.text().startsWith("$")) {
            return problem.withHint(
                    twin instanceof Label.Symbol || !(written instanceof Label.Text)
                            ? "put the other side in `string(...)`, to compare its text"
                            : "--arg gives a string; give this value with --arg-json");
        } else if (twin instanceof Label.Symbol) {
            String how = twin.toString().startsWith("`") ? "in backticks" : "without quotes";
            return problem.withHint("write the key " + how + ": " + twin);
        }
        return problem.withHint("write it " + (twin instanceof Label.Text ? "in" : "without") + " quotes: " + twin);
    }
}
