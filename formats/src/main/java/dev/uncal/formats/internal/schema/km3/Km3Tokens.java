package dev.uncal.formats.internal.schema.km3;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Gives tokens their places and values, and words syntax errors. */
final class Km3Tokens {
    private final SourceText text;

    Km3Tokens(SourceText text) {
        this.text = text;
    }

    Span span(Token token) {
        if (token.kind == Km3GrammarConstants.EOF) {
            int end = text.text().stripTrailing().length();
            return new Span(text, end, end);
        }
        return new Span(text, token.beginColumn, token.endColumn);
    }

    Km3.Name name(Token token) {
        boolean isQuoted = token.kind == Km3GrammarConstants.QUOTED;
        return new Km3.Name(isQuoted ? token.image.substring(1, token.image.length() - 1) : token.image, span(token));
    }

    int bound(Token number) {
        try {
            return Integer.parseInt(number.image);
        } catch (NumberFormatException e) {
            throw UncalException.badInput(
                    Diagnostic.at(span(number), "this bound is too large").withHint("write * for no bound"));
        }
    }

    Diagnostic explain(ParseException error) {
        Token found = error.currentToken.next;
        List<Integer> kinds = List.of(error.expectedTokenSequences)
                .map(sequence -> sequence[0])
                .distinct()
                .sorted();
        if (kinds.contains(Km3GrammarConstants.SEMICOLON) && startsLine(found, error.currentToken)) {
            int end = span(error.currentToken).end();
            return Diagnostic.at(new Span(text, end, end), "a ';' is missing here");
        }
        // Where a name may stand, so may every keyword.
        List<String> expected = kinds.contains(Km3GrammarConstants.WORD)
                ? List.of("a name")
                : kinds.map(Km3Tokens::describe).distinct();
        String choices =
                expected.size() == 1 ? expected.head() : expected.init().mkString(", ") + " or " + expected.last();
        String instead = found.kind == Km3GrammarConstants.EOF ? "the file ends" : "found '" + found.image + "'";
        Diagnostic problem = Diagnostic.at(span(found), "expected " + choices + ", but " + instead);
        return Option.when(found.kind == Km3GrammarConstants.WORD, found.image)
                .flatMap(word -> Spelling.nearest(word, kinds.map(Km3Tokens::spelling)))
                .map(near -> problem.withHint("did you mean '" + near + "'?"))
                .getOrElse(problem);
    }

    private boolean startsLine(Token token, Token previous) {
        // The end of the file stands at the last character.
        int start = Math.min(token.beginColumn, text.text().length() - 1);
        return text.line(start) > text.line(previous.beginColumn);
    }

    private static String describe(int kind) {
        return switch (kind) {
            case Km3GrammarConstants.EOF -> "the end of the file";
            case Km3GrammarConstants.NUMBER -> "a number";
            default -> "'" + spelling(kind) + "'";
        };
    }

    private static String spelling(int kind) {
        return Km3GrammarConstants.tokenImage[kind].replace("\"", "");
    }
}
