package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.AND;
import static dev.uncal.lang.internal.parse.GrammarConstants.ARROW;
import static dev.uncal.lang.internal.parse.GrammarConstants.BAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.BY;
import static dev.uncal.lang.internal.parse.GrammarConstants.COLON;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.DELETE;
import static dev.uncal.lang.internal.parse.GrammarConstants.DISJOINT;
import static dev.uncal.lang.internal.parse.GrammarConstants.DOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.ELEMENT;
import static dev.uncal.lang.internal.parse.GrammarConstants.EOF;
import static dev.uncal.lang.internal.parse.GrammarConstants.EPSILON;
import static dev.uncal.lang.internal.parse.GrammarConstants.EQUALS;
import static dev.uncal.lang.internal.parse.GrammarConstants.EXTEND;
import static dev.uncal.lang.internal.parse.GrammarConstants.IN;
import static dev.uncal.lang.internal.parse.GrammarConstants.INT;
import static dev.uncal.lang.internal.parse.GrammarConstants.LAMBDA;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACKET;
import static dev.uncal.lang.internal.parse.GrammarConstants.MINUS;
import static dev.uncal.lang.internal.parse.GrammarConstants.NOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.OR;
import static dev.uncal.lang.internal.parse.GrammarConstants.QUESTION;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACKET;
import static dev.uncal.lang.internal.parse.GrammarConstants.REPLACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SELECT;
import static dev.uncal.lang.internal.parse.GrammarConstants.SFUN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SLASH;
import static dev.uncal.lang.internal.parse.GrammarConstants.STAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.UNION;
import static dev.uncal.lang.internal.parse.GrammarConstants.VARIABLE;
import static dev.uncal.lang.internal.parse.GrammarConstants.WHERE;
import static dev.uncal.lang.internal.parse.GrammarConstants.WILDCARD;
import static dev.uncal.lang.internal.parse.GrammarConstants.WITH;

import dev.uncal.lang.diagnostic.Spelling;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises the slips that are peculiar to UnQL+, many of them habits from SQL and jq. */
final class QueryHints {
    private static final String SELECT_FORM = "a query is written `select $n where {name: $n} in $db`";
    private static final String SFUN_FORM = "a function is written `letrec sfun f({$l: $g}) = ... in f($db)`";
    private static final String COMMAS = "clauses are separated by `,`; `and` and `or` join conditions only";
    private static final String NO_PATH =
            "a path to the match comes first, as in `replace a.b -> $g by ... in $db`; without one, a `where` binds it";
    private static final List<String> STARTERS = List.of("select", "replace", "delete", "extend", "let", "letrec");

    private QueryHints() {}

    static Option<String> of(Impasse impasse) {
        return Option.of(forForeignWord(impasse))
                .orElse(() -> forMisspelling(impasse))
                .orElse(() -> Option.of(forPath(impasse)))
                .orElse(() -> Option.of(forMisplacedToken(impasse)))
                .orElse(() -> Option.of(forMissingPart(impasse)))
                .orElse(() -> SyntaxHints.of(impasse));
    }

    private static @Nullable String forForeignWord(Impasse impasse) {
        if (impasse.found().kind != SYMBOL) {
            return null;
        }
        return switch (impasse.found().image.toLowerCase(Locale.ROOT)) {
            case "from" -> "there is no `from`; a pattern names its source, as in `where {name: $n} in $db`";
            case "join" -> "a variable that two patterns share joins them, as in `{id: $i} in $a, {owner: $i} in $b`";
            case "as" -> "a result is named by an edge, as in `select {name: $n}`";
            case "like" -> "text is tested with `contains($l, \"a\")`, `startsWith`, `endsWith` or `matches`";
            case "is" -> "compare with `= null`, or test a graph with `isempty($g)`";
            case "union" -> "graphs are joined with `U`, as in `(select ...) U (select ...)`";
            case "group" -> "group with a nested query, as in `select distinct {$k: (select ... where ...)} where ...`";
            case "order", "limit" -> "a `select` ends with `order by $a, $b desc` and then `limit 10`";
            default -> null;
        };
    }

    private static Option<String> forMisspelling(Impasse impasse) {
        Token previous = impasse.previous();
        Token found = impasse.found();
        Option<String> meant = Option.none();
        if (found.kind == SYMBOL) {
            List<String> wanted = List.of("where", "by", "with", "sfun", "in", "and", "or")
                    .filter(word -> impasse.wants(SyntaxHints.kindOf(word)));
            meant = nearest(found, wanted);
        }
        if (meant.isEmpty() && previous.kind == SYMBOL && impasse.wants(UNION)) {
            meant = nearest(previous, STARTERS.append("distinct"));
        }
        return meant.map(SyntaxHints::didYouMean);
    }

    private static Option<String> nearest(Token word, List<String> keywords) {
        return keywords.find(word.image::equalsIgnoreCase)
                .filter(keyword -> !keyword.equals(word.image))
                .orElse(() -> Spelling.nearest(word.image, keywords));
    }

    private static @Nullable String forPath(Impasse impasse) {
        Token previous = impasse.previous();
        Token found = impasse.found();
        boolean inPath = impasse.wants(WILDCARD);
        if (previous.kind == EPSILON && impasse.wantsLabel()) {
            return "`!` negates labels, as in `!a` or `!(a|b)`";
        }
        if (inPath && (found.kind == STAR || found.kind == DOT)) {
            return "a path is written `a.b`, where `_` is any label and `_*` any path";
        }
        if (found.kind == DOT && (previous.kind == VARIABLE || impasse.wantsExpression())) {
            return "a path stands in a pattern, as in `select $n where {user.name: $n} in $db`";
        }
        if (impasse.wants(QUESTION) && (found.kind == ELEMENT || found.kind == SLASH || found.kind == LBRACKET)) {
            return "the steps of a path are separated by `.`, as in `users.[].name` or `users.[0].name`";
        }
        if (previous.kind == LBRACKET || impasse.wants(RBRACKET)) {
            return "an index is a whole number, as in `users.[0]` or `users.[-1]`; `users.[]` is each element";
        }
        if (impasse.wants(QUESTION) && found.kind == MINUS && impasse.tokensTouch()) {
            return SyntaxHints.BACKTICKS;
        }
        return found.kind == WILDCARD && impasse.wantsExpression() && !impasse.wantsTemplate()
                ? "the pattern that matches anything is `{}`"
                : null;
    }

    private static @Nullable String forMisplacedToken(Impasse impasse) {
        Token previous = impasse.previous();
        Token found = impasse.found();
        return switch (found.kind) {
            case AND, OR -> impasse.wants(COMMA) ? COMMAS : null;
            case LBRACE -> forMisplacedPattern(impasse);
            case IN ->
                impasse.isInClause()
                        ? COMMAS
                        : impasse.wants(WHERE) && !impasse.wants(EOF) && !impasse.wants(RPAREN) ? NO_PATH : null;
            case WHERE -> impasse.wants(COMMA) && !impasse.wants(RBRACE) ? COMMAS : null;
            case SELECT, REPLACE, DELETE, EXTEND ->
                impasse.wantsTemplate() ? "a nested query goes in parentheses: `(" + found.image + " ...)`" : null;
            case STAR -> previous.kind == SELECT ? "`select $db` is the whole source; " + SELECT_FORM : null;
            case COMMA -> impasse.wants(WHERE) ? "several results go in braces, as in `select {a: $a, b: $b}`" : null;
            case BAR -> impasse.wants(WHERE) ? "there are no pipes; a query can be a source: `in (select ...)`" : null;
            case DISJOINT -> "graphs are joined with `U`";
            case LAMBDA -> "this form of `rec` belongs to UnCAL; " + SFUN_FORM;
            default -> null;
        };
    }

    private static @Nullable String forMisplacedPattern(Impasse impasse) {
        int previous = impasse.previous().kind;
        if (previous == NOT) {
            return "to require that a pattern fails, write `isempty(select {found} where {a: $x} in $g)`";
        }
        boolean afterClause = impasse.wants(EOF) && impasse.wants(COMMA);
        return previous == AND || previous == OR || afterClause ? COMMAS : null;
    }

    private static @Nullable String forMissingPart(Impasse impasse) {
        if (impasse.wantsExpression() || impasse.wants(INT)) {
            return impasse.previous().kind == SELECT ? SELECT_FORM : null;
        }
        if (impasse.wants(RBRACE) && (impasse.found().kind == IN || impasse.found().kind == WHERE)) {
            return "a `}` is missing before `" + impasse.found().image + "`";
        }
        if (impasse.wants(BY) || impasse.wants(ARROW)) {
            return "write `replace path -> $g by ... in $db`, `extend ... with ... in $db` or `delete path -> $g in $db`";
        }
        if (impasse.wants(WITH)) {
            return "write `extend path -> $g with ... in $db`";
        }
        if (impasse.wantsOnly(IN)) {
            return "name the graph to search, as in `in $db`";
        }
        if (impasse.wants(SFUN) && impasse.wants(VARIABLE)) {
            return "a variable is bound with `let $g = ... in ...`";
        }
        if (impasse.wants(SFUN) || impasse.wants(SYMBOL) || (impasse.wants(IN) && impasse.wants(BAR))) {
            return SFUN_FORM;
        }
        if (impasse.wants(IN)) {
            return "write `let $g = ... in ...`, or `replace path -> $g by ... in $db`";
        }
        boolean caseHead = impasse.wantsOnly(EQUALS) && impasse.previous().kind != VARIABLE;
        return caseHead || (impasse.wants(COLON) && !impasse.wants(RBRACE)) ? SFUN_FORM : null;
    }
}
