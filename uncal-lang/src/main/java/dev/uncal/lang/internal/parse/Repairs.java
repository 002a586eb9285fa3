package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.AND;
import static dev.uncal.lang.internal.parse.GrammarConstants.ARROW;
import static dev.uncal.lang.internal.parse.GrammarConstants.ASSIGN;
import static dev.uncal.lang.internal.parse.GrammarConstants.BAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.BISIMILAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.BOOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.BY;
import static dev.uncal.lang.internal.parse.GrammarConstants.COLON;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.CYCLE;
import static dev.uncal.lang.internal.parse.GrammarConstants.DELETE;
import static dev.uncal.lang.internal.parse.GrammarConstants.DOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.ELSE;
import static dev.uncal.lang.internal.parse.GrammarConstants.EOF;
import static dev.uncal.lang.internal.parse.GrammarConstants.EQUALS;
import static dev.uncal.lang.internal.parse.GrammarConstants.EXTEND;
import static dev.uncal.lang.internal.parse.GrammarConstants.IF;
import static dev.uncal.lang.internal.parse.GrammarConstants.IN;
import static dev.uncal.lang.internal.parse.GrammarConstants.INT;
import static dev.uncal.lang.internal.parse.GrammarConstants.ISEMPTY;
import static dev.uncal.lang.internal.parse.GrammarConstants.LAMBDA;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACKET;
import static dev.uncal.lang.internal.parse.GrammarConstants.LET;
import static dev.uncal.lang.internal.parse.GrammarConstants.LETREC;
import static dev.uncal.lang.internal.parse.GrammarConstants.LLET;
import static dev.uncal.lang.internal.parse.GrammarConstants.LPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.MARKER;
import static dev.uncal.lang.internal.parse.GrammarConstants.OPEN_COMMENT;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACKET;
import static dev.uncal.lang.internal.parse.GrammarConstants.REC;
import static dev.uncal.lang.internal.parse.GrammarConstants.REPLACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SELECT;
import static dev.uncal.lang.internal.parse.GrammarConstants.SFUN;
import static dev.uncal.lang.internal.parse.GrammarConstants.STRAY;
import static dev.uncal.lang.internal.parse.GrammarConstants.STRING;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.THEN;
import static dev.uncal.lang.internal.parse.GrammarConstants.UNION;
import static dev.uncal.lang.internal.parse.GrammarConstants.VARIABLE;
import static dev.uncal.lang.internal.parse.GrammarConstants.WHERE;
import static dev.uncal.lang.internal.parse.GrammarConstants.WITH;

import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Vector;

/** The repairs that are worth trying for one mistake, the smallest and nearest first. */
final class Repairs {
    /** How many tokens may lie between a slip and the place where the parser notices it, and how many one repair drops. */
    private static final int REACH = 30;

    private static final List<Integer> WORDS = List.of(
            COLON, COMMA, RBRACE, RPAREN, RBRACKET, SYMBOL, VARIABLE, EQUALS, LBRACE, LPAREN, LBRACKET, IN, WHERE, THEN,
            ELSE, UNION, AND, DOT, ARROW, BY, WITH, BAR, ASSIGN, LAMBDA, INT, STRING, MARKER, IF, LET, LLET, LETREC,
            SFUN, SELECT, REPLACE, EXTEND, DELETE, REC, CYCLE, ISEMPTY, BISIMILAR);

    private static final List<List<Integer>> PHRASES = List.of(
            List.empty(),
            List.of(SYMBOL),
            List.of(BOOL),
            List.of(VARIABLE),
            List.of(LBRACE, SYMBOL, RBRACE),
            List.of(IN, VARIABLE),
            List.of(ELSE, SYMBOL),
            List.of(EQUALS, SYMBOL),
            List.of(ARROW, VARIABLE),
            List.of(THEN, SYMBOL, ELSE, SYMBOL),
            List.of(LPAREN, VARIABLE, RPAREN));

    private final String text;
    private final Vector<Token> tokens;
    private final int first;
    private final int stuck;
    private final Span blamed;

    /**
     * @param tokens those of the text as it is repaired so far, with the end of the text
     * @param first the first that comes after the earlier repairs
     * @param stuck the one that the parser could not get past
     * @param blamed what its message points at
     */
    Repairs(Vector<Token> tokens, int first, int stuck, Span blamed) {
        this.text = blamed.source().text();
        this.tokens = tokens;
        this.first = first;
        this.stuck = stuck;
        this.blamed = blamed;
    }

    /** A quote that is left open is closed. None is if all quotes pair up within their lines. */
    Iterator<Repair> quotes() {
        boolean isOpen = tokens.exists(token -> token.kind == STRAY ? isQuote(token) : token.image.contains("\n"));
        return isOpen ? nearby().filter(at -> isQuote(tokens.get(at))).flatMap(this::closingQuote) : Iterator.empty();
    }

    /** One token is added, dropped or changed. At each place, what balances the brackets comes first. */
    Iterator<Repair> slips() {
        int braces =
                tokens.map(token -> surplus(token.kind, LBRACE, RBRACE)).sum().intValue();
        int parentheses =
                tokens.map(token -> surplus(token.kind, LPAREN, RPAREN)).sum().intValue();
        return nearby().flatMap(at -> WORDS.map(kind -> replace(at, at, List.of(kind)))
                .append(replace(at, at + 1, List.empty()))
                .appendAll(WORDS.map(kind -> replace(at, at + 1, List.of(kind))))
                .sortBy(repair -> Math.abs(braces + change(at, repair, LBRACE, RBRACE))
                        + Math.abs(parentheses + change(at, repair, LPAREN, RPAREN))));
    }

    private int change(int at, Repair slip, int opener, int closer) {
        int dropped = slip.end() > slip.start() ? surplus(kind(at), opener, closer) : 0;
        return slip.kinds().foldLeft(-dropped, (sum, kind) -> sum + surplus(kind, opener, closer));
    }

    private static int surplus(int kind, int opener, int closer) {
        return kind == opener ? 1 : kind == closer ? -1 : 0;
    }

    private static boolean isQuote(Token token) {
        return token.image.startsWith("\"") || token.image.startsWith("`");
    }

    private Iterator<Repair> closingQuote(int at) {
        int quote = start(at);
        return Iterator.rangeClosed(quote + 1, text.length())
                .takeWhile(end -> text.charAt(end - 1) != '\n')
                .filter(end -> end == text.length() || ",:)} \r\n".indexOf(text.charAt(end)) >= 0)
                .take(REACH)
                .map(end -> new Repair(quote, end, List.of(STRING)));
    }

    /** Part of one member, clause or argument gives way to a phrase. */
    Iterator<Repair> rewordings() {
        int blamedFirst =
                Math.min(stuck, tokens.indexWhere(token -> Lexer.end(token) > blamed.start() || token.kind == EOF));
        List<Integer> starts = List.of(stuck, stuck - 1, blamedFirst, itemStart())
                .filter(at -> at >= first)
                .distinct();
        int last = itemEnd();
        List<Integer> ends = List.rangeClosed(stuck, Math.min(last, stuck + REACH))
                .append(last)
                .distinct();
        return starts.iterator()
                .flatMap(start -> ends.flatMap(end -> PHRASES.map(phrase -> replace(start, end, phrase))));
    }

    /** The text is cut short, and its brackets are closed. These may undo earlier repairs, and the last leaves one word. */
    Iterator<Repair> endings() {
        return Iterator.rangeClosedBy(stuck, 0, -1).flatMap(at -> {
            List<Integer> closers = closers(at);
            return PHRASES.flatMap(phrase -> List.of(phrase.appendAll(closers), closers.appendAll(phrase)))
                    .append(closers.prepend(SYMBOL).appendAll(List.of(IN, VARIABLE)))
                    .map(kinds -> replace(at, tokens.size(), kinds));
        });
    }

    private Iterator<Integer> nearby() {
        return Iterator.rangeClosedBy(stuck, Math.max(first, stuck - REACH), -1);
    }

    private int itemStart() {
        int at = stuck;
        for (int depth = 0; at > first && (depth > 0 || !(kind(at - 1) == COMMA || nesting(at - 1) > 0)); at--) {
            depth -= nesting(at - 1);
        }
        return at;
    }

    private int itemEnd() {
        int at = stuck;
        for (int depth = 0; kind(at) != EOF && (depth > 0 || !(kind(at) == COMMA || nesting(at) < 0)); at++) {
            depth += nesting(at);
        }
        return at;
    }

    private List<Integer> closers(int before) {
        List<Integer> closers = List.empty();
        for (int at = 0; at < before; at++) {
            if (nesting(at) != 0) {
                closers = nesting(at) < 0
                        ? closers.drop(1)
                        : closers.prepend(kind(at) == LBRACE ? RBRACE : kind(at) == LPAREN ? RPAREN : RBRACKET);
            }
        }
        return closers;
    }

    private int nesting(int at) {
        return switch (tokens.get(at).image) {
            case "{", "(", "[" -> 1;
            case "}", ")", "]" -> -1;
            default -> 0;
        };
    }

    /** A comment that is never closed is one token that reaches to the end. */
    private Repair replace(int from, int until, List<Integer> kinds) {
        int end = from == until
                ? start(from)
                : until >= tokens.size() || kind(until - 1) == OPEN_COMMENT
                        ? text.length()
                        : Lexer.end(tokens.get(until - 1));
        return new Repair(start(from), end, kinds);
    }

    private int kind(int at) {
        return tokens.get(at).kind;
    }

    private int start(int at) {
        return Lexer.start(tokens.get(at));
    }
}
