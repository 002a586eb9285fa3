package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.OR_ELSE;
import static dev.uncal.lang.internal.parse.GrammarConstants.QUESTION;
import static dev.uncal.lang.internal.parse.GrammarConstants.STAR;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Amount;
import dev.uncal.lang.internal.unql.tree.GraphPattern;
import dev.uncal.lang.internal.unql.tree.PathExpr;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.control.Either;

/** Builds the patterns and paths of UnQL+. Lists are given last first. */
final class Patterns {
    private Patterns() {}

    /** {@code 3} is <code>{3: {}}</code>. Unlike a step that is written as one, it may be a float. */
    static GraphPattern literal(LabelExpr literal) {
        Span span = literal.span();
        return only(bare(Either.right(new PathExpr.Step(List.of(value(literal)), false, span)), span));
    }

    static GraphPattern.Members only(GraphPattern.Member member) {
        return new GraphPattern.Members(List.of(member), member.span());
    }

    /** A member written without a pattern below it. */
    static GraphPattern.Member bare(Either<Template.Variable, PathExpr> way, Span span) {
        return new GraphPattern.Member(way, new GraphPattern.Members(List.empty(), span), span);
    }

    /** A variable alone is a label variable, and no path. */
    static Either<Template.Variable, PathExpr> way(PathExpr path) {
        return path instanceof PathExpr.Named named ? Either.left(named.variable()) : Either.right(path);
    }

    static PathExpr choice(List<PathExpr> reversed, Span span) {
        return reversed.size() == 1 ? reversed.head() : new PathExpr.Choice(reversed.reverse(), span);
    }

    static PathExpr sequence(List<PathExpr> reversed, Span span) {
        return reversed.size() == 1 ? reversed.head() : new PathExpr.Sequence(reversed.reverse(), span);
    }

    /** Signs in a row make one repetition: {@code a+?} is {@code a*}, and {@code a++} is {@code a+}. */
    static PathExpr repeat(PathExpr body, Token sign, Span span) {
        boolean optional = sign.kind == STAR || sign.kind == QUESTION || sign.kind == OR_ELSE;
        boolean repeated = sign.kind != QUESTION && sign.kind != OR_ELSE;
        return body instanceof PathExpr.Repeat inner
                ? new PathExpr.Repeat(inner.body(), optional || inner.optional(), repeated || inner.repeated(), span)
                : new PathExpr.Repeat(body, optional, repeated, span);
    }

    /** {@code ~}, the empty path: a step that no label passes, taken at most once. */
    static PathExpr empty(Span span) {
        return new PathExpr.Repeat(new PathExpr.Step(List.empty(), false, span), true, false, span);
    }

    static PathExpr wildcard(Span span) {
        return new PathExpr.Step(List.empty(), true, span);
    }

    static PathExpr step(List<LabelExpr> reversed, boolean negated, Span span) {
        return new PathExpr.Step(reversed.reverse().map(Patterns::stepLabel), negated, span);
    }

    static PathExpr index(Amount position, Span span) {
        return position instanceof Amount.Literal number
                ? new PathExpr.Index(number.value(), span)
                : new PathExpr.GivenIndex(position, span);
    }

    private static Label stepLabel(LabelExpr literal) {
        Label label = value(literal);
        if (label instanceof Label.Real) {
            throw SyntaxErrors.error(
                    literal.span(),
                    "a path holds no floats",
                    "match the label with a variable and compare it, as in `{$l: $g} in $db, $l = 1e3`");
        }
        return label;
    }

    /** The lexer reads both {@code !} and ε as one token, but only the first negates. */
    static void checkNegation(Span sign) {
        if (!sign.text().equals("!")) {
            throw epsilon(sign);
        }
    }

    private static Label value(LabelExpr literal) {
        Label label = ((LabelExpr.Constant) literal).value();
        if (label.equals(Label.EPSILON)) {
            throw epsilon(literal.span());
        }
        return label;
    }

    private static UncalException epsilon(Span place) {
        return SyntaxErrors.error(
                place, "a pattern cannot match ε", "patterns look through ε edges; `!a` is any label but `a`");
    }
}
