package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.AND;
import static dev.uncal.lang.internal.parse.GrammarConstants.APPEND;
import static dev.uncal.lang.internal.parse.GrammarConstants.ASSIGN;
import static dev.uncal.lang.internal.parse.GrammarConstants.CARET;
import static dev.uncal.lang.internal.parse.GrammarConstants.COLON;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMPARISON;
import static dev.uncal.lang.internal.parse.GrammarConstants.DOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.ELSE;
import static dev.uncal.lang.internal.parse.GrammarConstants.EOF;
import static dev.uncal.lang.internal.parse.GrammarConstants.EPSILON;
import static dev.uncal.lang.internal.parse.GrammarConstants.EQUALS;
import static dev.uncal.lang.internal.parse.GrammarConstants.IN;
import static dev.uncal.lang.internal.parse.GrammarConstants.INT;
import static dev.uncal.lang.internal.parse.GrammarConstants.LABEL_FUNCTION;
import static dev.uncal.lang.internal.parse.GrammarConstants.LAMBDA;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.LPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.MARKER;
import static dev.uncal.lang.internal.parse.GrammarConstants.MINUS;
import static dev.uncal.lang.internal.parse.GrammarConstants.PERCENT;
import static dev.uncal.lang.internal.parse.GrammarConstants.PLUS;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SLASH;
import static dev.uncal.lang.internal.parse.GrammarConstants.STAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.STRAY;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.THEN;
import static dev.uncal.lang.internal.parse.GrammarConstants.VARIABLE;

import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.label.LabelFunctions;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Keywords;
import io.vavr.collection.List;
import io.vavr.control.Option;
import org.jspecify.annotations.Nullable;

/** Recognises common slips, and says how to mend them. */
final class SyntaxHints {
    private static final String REC_FORM = "a recursion is written `rec(\\($l, $g). body)(argument)`";
    static final String BACKTICKS =
            "a symbol with other characters than a-z, A-Z, 0-9 and _, " + "or with a digit first, goes in backticks";
    private static final List<String> FUNCTIONS = List.of("rec", "cycle", "doc", "distinct", "isempty", "bisimilar")
            .appendAll(List.of(KindTest.values()).map(KindTest::toString))
            .appendAll(LabelFunctions.ALL
                    .filter(function -> function.notation() == LabelFunction.Notation.PREFIX)
                    .map(LabelFunction::spelling))
            .appendAll(List.of(Relation.values())
                    .filter(relation -> !relation.isInfix())
                    .map(Relation::toString));

    private SyntaxHints() {}

    static Option<String> of(Impasse impasse) {
        return Option.of(forForeignToken(impasse))
                .orElse(() -> forMisspelling(impasse))
                .orElse(() -> Option.of(forMisplacedToken(impasse)))
                .orElse(() -> Option.of(forMissingPart(impasse)));
    }

    /** Habits from other languages, and from word processors. */
    private static @Nullable String forForeignToken(Impasse impasse) {
        Token found = impasse.found();
        return switch (found.image) {
            case "==" -> "equality is written `=`";
            case "<>" -> "inequality is written `!=`";
            case "&&" -> "conditions are joined with `and`";
            case "||" -> "conditions are joined with `or`";
            case "|" -> "graphs are joined with `U`, and conditions with `or`";
            case "->", "=>" -> impasse.wants(DOT) ? REC_FORM : "an edge is written `{label: target}`";
            case "'" -> "strings take double quotes, as in \"text\"";
            case "“", "”", "„", "‘", "’" -> "this is a typographic quote; strings take straight ones, as in \"text\"";
            case "#", "/*" -> "a comment is written `// ...` or `(* ... *)`";
            case "[", "]" -> "an array is written `{[]: first, []: second}`";
            case ";" -> "members are separated by `,`, and nothing ends a program";
            case "$" -> "a variable has its name right after the dollar sign, as in `$db`";
            case "_" -> "put _ in backticks to use it as a symbol";
            default -> found.kind == STRAY ? forStray(found.image.charAt(0)) : null;
        };
    }

    private static String forStray(char stray) {
        return SyntaxErrors.isInvisible(stray) ? "remove it, or type a plain space in its place" : BACKTICKS;
    }

    /** A word that was read as a symbol, but was likely meant as a function or a keyword. */
    private static Option<String> forMisspelling(Impasse impasse) {
        Token previous = impasse.previous();
        Token found = impasse.found();
        if (previous.kind == SYMBOL && FUNCTIONS.contains(previous.image) && found.kind != SYMBOL) {
            return Option.some(
                    previous.image.equals("rec") ? REC_FORM : "a call is written `" + previous.image + "(...)`");
        }
        if (previous.kind == SYMBOL && found.kind == LPAREN) {
            return Option.some(Spelling.nearest(previous.image, FUNCTIONS.appendAll(Keywords.ALL))
                    .map(SyntaxHints::didYouMean)
                    .getOrElse("there is no function `" + previous.image + "`"));
        }
        if (previous.kind == SYMBOL
                && List.of("select", "replace", "delete", "extend").contains(previous.image)) {
            return Option.when(impasse.wants(EOF), "this looks like UnQL+, but is being read as UnCAL");
        }
        Option<String> meant = found.kind == SYMBOL
                ? Spelling.nearest(found.image, Keywords.ALL.filter(word -> impasse.wants(kindOf(word))))
                : Option.none();
        if (meant.isEmpty() && previous.kind == SYMBOL && found.kind == VARIABLE) {
            meant = Spelling.nearest(previous.image, List.of("if", "let", "llet", "not"));
        }
        return meant.map(SyntaxHints::didYouMean);
    }

    private static @Nullable String forMisplacedToken(Impasse impasse) {
        Token previous = impasse.previous();
        Token found = impasse.found();
        if (previous.kind == COMMA && (found.kind == RBRACE || found.kind == RPAREN)) {
            return "remove the last comma";
        }
        if (impasse.wantsExpression()) {
            if (Keywords.ALL.contains(found.image)) {
                return "`" + found.image + "` is a keyword here; for the symbol, write {" + found.image + "}";
            }
            return found.kind == LABEL_FUNCTION
                    ? "a computed label goes in braces, as in `{" + found.image + "($l)}`"
                    : null;
        }
        if (impasse.wantsLabel()) {
            return found.kind == LBRACE
                    ? "only labels are compared and computed; for graphs, use `isempty` or `bisimilar`"
                    : null;
        }
        if (impasse.wants(THEN) && previous.kind == THEN) {
            return "this `then` was read as a symbol, because a label is missing before it";
        }
        if (impasse.wants(THEN) && previous.kind == EPSILON) {
            return "a condition is negated with `not`";
        }
        if (previous.kind == INT && found.kind == SYMBOL && impasse.tokensTouch()) {
            return BACKTICKS;
        }
        return switch (found.kind) {
            case PLUS, MINUS, CARET, STAR, SLASH, PERCENT ->
                impasse.wants(APPEND)
                        ? "a computed label goes in braces, as in `{$l + 1}`; graphs are joined with `U`"
                        : null;
            case EQUALS, COMPARISON, ASSIGN -> forEqualsSign(impasse);
            case DOT -> impasse.wants(COLON) ? BACKTICKS : null;
            default -> null;
        };
    }

    private static @Nullable String forEqualsSign(Impasse impasse) {
        if (impasse.previous().kind == MARKER) {
            return "an input marker is set with `:=`";
        }
        if (impasse.wants(COLON)) {
            return "an edge is written `{label: target}`";
        }
        boolean chained = impasse.wants(AND) && !impasse.wants(COMPARISON);
        return chained ? "comparisons do not chain; join them with `and`" : null;
    }

    private static @Nullable String forMissingPart(Impasse impasse) {
        if (impasse.wantsExpression() || impasse.wantsLabel()) {
            return null;
        }
        if (impasse.wants(ELSE)) {
            return "every `if` needs an `else`; `else {}` adds nothing";
        }
        if (impasse.wants(THEN)) {
            return "a choice is written `if condition then ... else ...`";
        }
        if (impasse.wants(IN) || impasse.wantsOnly(EQUALS)) {
            return "a variable is bound with `let $g = ... in ...`, or with `llet` for a label";
        }
        if (impasse.wantsOnly(VARIABLE)) {
            return "a variable starts with a dollar sign, as in `$g`";
        }
        if (impasse.wantsOnly(LAMBDA)
                || impasse.wantsOnly(DOT)
                || impasse.wantsOnly(LPAREN)
                || impasse.wantsOnly(COMMA)) {
            return REC_FORM;
        }
        if (impasse.wants(INT)) {
            return "a computed label goes in braces, as in `{-$l}`";
        }
        return impasse.wants(EOF) && impasse.found().kind == LBRACE ? "graphs are joined with `U`" : null;
    }

    static int kindOf(String keyword) {
        return List.of(GrammarConstants.tokenImage).indexOf('"' + keyword + '"');
    }

    static String didYouMean(String word) {
        return "did you mean `" + word + "`?";
    }
}
