package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import java.util.BitSet;

/** Words what the parser could not read. */
final class VtmlSyntaxErrors {
    private VtmlSyntaxErrors() {}

    static Diagnostic explain(SourceText source, ParseException impasse) {
        Token last = impasse.currentToken;
        Token found = last.next;
        int start = found.kind == VtmlConstants.EOF ? last.endColumn : found.beginColumn;
        Span place = new Span(source, start, found.kind == VtmlConstants.EOF ? start : found.endColumn);
        if (found.kind == VtmlConstants.OPEN_COMMENT) {
            return Diagnostic.at(place, "this comment is never closed").withHint("end it with */");
        } else if (found.image.equals("\"") || found.image.equals("'")) {
            return Diagnostic.at(place, "this quote is not closed on its line").withHint("write \\n for a line break");
        }
        BitSet expected = new BitSet();
        for (int[] sequence : impasse.expectedTokenSequences) {
            expected.set(sequence[0]);
        }
        if (last.kind == VtmlConstants.RPAREN || last.kind == VtmlConstants.STRING) {
            return Diagnostic.at(new Span(source, last.endColumn - 1, last.endColumn), "expected ; after this")
                    .withHint("a statement ends with ;, and an entity may go on with -> \"value\" or { contents }");
        }
        Diagnostic problem = Diagnostic.at(place, "expected " + wanted(expected) + ", but found " + describe(found));
        if (expected.get(VtmlConstants.STRING)) {
            return problem.withHint("a value is a string, as in -> \"42\"");
        } else if (found.kind == VtmlConstants.STRING
                || (found.kind == VtmlConstants.STRAY && expected.get(VtmlConstants.RPAREN))) {
            return problem.withHint("put a name with spaces or signs in single quotes, as in 'New York'");
        } else if (last.kind == VtmlConstants.WORD && last.image.equals("machine")) {
            return problem.withHint("this looks like VTCL, but a model is needed here");
        }
        return problem;
    }

    private static String wanted(BitSet expected) {
        if (expected.get(VtmlConstants.EOF)) {
            return "a declaration such as entity(name);";
        } else if (expected.get(VtmlConstants.STRING)) {
            return "a value";
        } else if (expected.get(VtmlConstants.RPAREN)) {
            return ", or )";
        } else if (expected.get(VtmlConstants.LPAREN)) {
            return "(";
        }
        return expected.get(VtmlConstants.SEMICOLON) ? ";" : "a name";
    }

    private static String describe(Token token) {
        return switch (token.kind) {
            case VtmlConstants.EOF -> "the end of the file";
            case VtmlConstants.STRING -> "a string";
            case VtmlConstants.WORD, VtmlConstants.QUOTED -> "a name";
            default ->
                token.image.charAt(0) > ' ' && token.image.charAt(0) < 0x7F
                        ? token.image
                        : String.format("the character U+%04X", (int) token.image.charAt(0));
        };
    }
}
