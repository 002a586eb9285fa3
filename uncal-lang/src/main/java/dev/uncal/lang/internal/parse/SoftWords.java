package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.ARROW;
import static dev.uncal.lang.internal.parse.GrammarConstants.BAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.BOOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.BY;
import static dev.uncal.lang.internal.parse.GrammarConstants.COLON;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.DOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.ELEMENT;
import static dev.uncal.lang.internal.parse.GrammarConstants.EOF;
import static dev.uncal.lang.internal.parse.GrammarConstants.FLOAT;
import static dev.uncal.lang.internal.parse.GrammarConstants.IN;
import static dev.uncal.lang.internal.parse.GrammarConstants.INT;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACKET;
import static dev.uncal.lang.internal.parse.GrammarConstants.LPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.MINUS;
import static dev.uncal.lang.internal.parse.GrammarConstants.NULL;
import static dev.uncal.lang.internal.parse.GrammarConstants.QUOTED_SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.RBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.STRING;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.VARIABLE;
import static dev.uncal.lang.internal.parse.GrammarConstants.WILDCARD;

import dev.uncal.lang.internal.label.Aggregation;

/**
 * The choices that the kind of the next token cannot make. Most are about words such as {@code optional}, which are symbols
 * to the lexer, and have a meaning of their own only where no symbol could stand.
 */
final class SoftWords {
    private final Lexer lexer;

    SoftWords(Lexer lexer) {
        this.lexer = lexer;
    }

    static boolean isWord(Token token, String word) {
        return token.kind == SYMBOL && token.image.equals(word);
    }

    /** A variable or a literal, and then {@code in}. */
    boolean isShortPattern(Token first) {
        return lexer.after(first.kind == MINUS ? lexer.after(first) : first).kind == IN;
    }

    /** After {@code match}: an sfun may have that name too, but takes only one argument. */
    boolean isFileAndMore(Token parenthesis) {
        Token file = lexer.after(parenthesis);
        return file.kind == STRING && lexer.after(file).kind == COMMA;
    }

    /** {@code rec(f, t)}. An sfun may have that name too, but takes only one argument. */
    boolean isRecCall(Token first) {
        if (!isWord(first, "rec") || lexer.after(first).kind != LPAREN) {
            return false;
        }
        Token function = lexer.after(lexer.after(first));
        return function.kind == SYMBOL && lexer.after(function).kind == COMMA;
    }

    boolean isOptional(Token first) {
        if (!isWord(first, "optional")) {
            return false;
        }
        Token next = lexer.after(first);
        return next.kind == LBRACE
                || next.kind == VARIABLE
                || isLiteral(next)
                || (next.kind == MINUS && isShortPattern(next));
    }

    boolean isCapture(Token first) {
        return isWord(first, "capture") && lexer.after(first).kind == LPAREN;
    }

    boolean isPrimitive(Token first) {
        return first.kind == SYMBOL && lexer.after(first).kind == LPAREN && PrimitiveCalls.isName(first.image);
    }

    boolean isAggregate(Token first) {
        return lexer.readsQuery()
                && first.kind == SYMBOL
                && Aggregation.spelled(first.image).isDefined()
                && lexer.after(first).kind == LPAREN;
    }

    /** An sfun may be called {@code remove}, so before a parenthesis only the arrow after the path tells. */
    boolean isRemove(Token first) {
        if (!isWord(first, "remove")) {
            return false;
        }
        Token next = lexer.after(first);
        return isLiteral(next)
                || next.kind == VARIABLE
                || next.kind == LBRACE
                || next.kind == WILDCARD
                || next.kind == LBRACKET
                || isPathAndArrow(next);
    }

    /** After an update's verb: what it changes, rather than a path that starts with a variable. */
    boolean isTarget(Token first) {
        int next = first.kind == VARIABLE ? lexer.after(first).kind : EOF;
        return first.kind == LBRACE || (first.kind == VARIABLE && next != DOT && next != ARROW && next != BAR);
    }

    private boolean isPathAndArrow(Token first) {
        int depth = 0;
        for (Token token = first; depth >= 0; token = lexer.after(token)) {
            switch (token.kind) {
                case LPAREN -> depth++;
                case RPAREN -> depth--;
                case ARROW, LBRACE, RBRACE, COLON, COMMA, EOF -> {
                    return token.kind == ARROW && depth == 0;
                }
                default -> {
                    /* This may be part of a path. */
                }
            }
        }
        return false;
    }

    /** A comma that is not the last thing in its list. */
    boolean isSeparator(Token comma) {
        if (comma.kind != COMMA) {
            return false;
        }
        Token next = lexer.after(comma);
        return switch (next.kind) {
            case RBRACE, RPAREN, EOF -> false;
            default ->
                !(isWord(next, "order") && lexer.after(next).kind == BY)
                        && !(isWord(next, "limit")
                                && (lexer.after(next).kind == INT || lexer.after(next).kind == VARIABLE));
        };
    }

    private static boolean isLiteral(Token token) {
        return switch (token.kind) {
            case SYMBOL, QUOTED_SYMBOL, STRING, INT, FLOAT, BOOL, NULL, ELEMENT -> true;
            default -> false;
        };
    }
}
