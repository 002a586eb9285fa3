package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.COMMA;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMPARISON;
import static dev.uncal.lang.internal.parse.GrammarConstants.LBRACE;
import static dev.uncal.lang.internal.parse.GrammarConstants.LPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.NOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.THEN;
import static dev.uncal.lang.internal.parse.GrammarConstants.VARIABLE;

import java.util.BitSet;

/** Where the parser could go no further: the last token it took, the one it found, and the kinds it wanted. */
record Impasse(Token previous, Token found, BitSet wanted) {
    static Impasse of(ParseException failure) {
        BitSet wanted = new BitSet();
        for (int[] sequence : failure.expectedTokenSequences) {
            wanted.set(sequence[0]);
        }
        return new Impasse(failure.currentToken, failure.currentToken.next, wanted);
    }

    boolean wants(int kind) {
        return wanted.get(kind);
    }

    boolean wantsOnly(int kind) {
        return wants(kind) && wanted.cardinality() == 1;
    }

    boolean wantsExpression() {
        return wants(LBRACE);
    }

    /** In UnQL+, where a brace may also open a pattern. */
    boolean wantsTemplate() {
        return wantsExpression() && wants(LPAREN) && wants(VARIABLE) && !wants(NOT);
    }

    /** Whether a clause of a {@code where} has stopped at a label, short of a condition. */
    boolean isInClause() {
        return wants(COMPARISON) && !wants(THEN) && !wants(RPAREN) && !wants(COMMA);
    }

    boolean wantsLabel() {
        return wants(SYMBOL) && !wantsExpression();
    }

    boolean isAtStart() {
        return Lexer.end(previous) == 0;
    }

    /** Whether nothing stands between the two tokens. */
    boolean tokensTouch() {
        return !isAtStart() && Lexer.end(previous) == Lexer.start(found);
    }
}
