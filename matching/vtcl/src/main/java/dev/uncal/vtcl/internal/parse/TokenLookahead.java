package dev.uncal.vtcl.internal.parse;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.Spelling;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.Seq;

/** Looks at the tokens ahead by their text, and words what is wrong with them. */
abstract class TokenLookahead implements VtclGrammarConstants {
    private SourceText source = new SourceText("", "");
    private Limits limits = Limits.DEFAULT;
    private int depth;

    abstract Token getToken(int index);

    abstract Token getNextToken();

    void start(SourceText text, Limits bounds) {
        source = text;
        limits = bounds;
    }

    boolean at(String text) {
        return at(1, text);
    }

    boolean at(int ahead, String text) {
        return getToken(ahead).image.equals(text);
    }

    boolean atEnd() {
        return getToken(1).kind == EOF;
    }

    boolean atVariable() {
        return getToken(1).kind == VARIABLE;
    }

    boolean atIdentifier(int ahead) {
        int kind = getToken(ahead).kind;
        return kind == WORD || kind == VARIABLE || kind == QUOTED;
    }

    void skip() {
        getNextToken();
    }

    boolean accept(String text) {
        boolean found = at(text);
        if (found) {
            skip();
        }
        return found;
    }

    void expect(String text) {
        require(text);
        skip();
    }

    void require(String text) {
        if (!at(text)) {
            throw expected("'" + text + "'", java.util.List.of(text));
        }
    }

    /** Whether a list has another item. */
    boolean more(Seq<?> soFar, String closer) {
        return soFar.isEmpty() ? !at(closer) : at(",");
    }

    void comma(Seq<?> soFar) {
        if (soFar.nonEmpty()) {
            skip();
        }
    }

    int here() {
        return next().start();
    }

    Span next() {
        return span(getToken(1));
    }

    Span last() {
        return span(getToken(0));
    }

    Span from(int start) {
        return new Span(source, start, last().end());
    }

    private Span span(Token token) {
        if (token.kind == EOF) {
            int end = source.text().stripTrailing().length();
            return new Span(source, end, end);
        }
        return new Span(source, token.beginColumn, token.endColumn);
    }

    int depth() {
        return depth;
    }

    void enter() {
        limits.checkDepth(++depth, next());
    }

    void leave() {
        depth--;
    }

    void leaveTo(int outer) {
        depth = outer;
    }

    UncalException expected(String what) {
        return expected(what, java.util.List.of());
    }

    /** {@code words} are those that the next one may be a misspelling of. */
    UncalException expected(String what, Iterable<String> words) {
        String found = getToken(1).image;
        Diagnostic problem = switch (found) {
            case "/*" -> Diagnostic.at(next(), "this comment is never closed").withHint("end it with */");
            case "\"" ->
                Diagnostic.at(next(), "this string does not end on its line").withHint("end it with \"");
            case "'" -> Diagnostic.at(next(), "this name is never closed").withHint("end it with '");
            default ->
                Diagnostic.at(
                        next(),
                        "expected " + what
                                + (atEnd()
                                        ? ", but the file ends"
                                        : ", but found '"
                                                + found.lines().findFirst().orElse("") + "'"));
        };
        return UncalException.badInput(Spelling.nearest(found, words)
                .filter(near -> atIdentifier(1))
                .map(near -> problem.withHint("did you mean " + near + "?"))
                .getOrElse(problem));
    }

    static UncalException mistake(Span place, String message, String hint) {
        return UncalException.badInput(Diagnostic.at(place, message).withHint(hint));
    }
}
