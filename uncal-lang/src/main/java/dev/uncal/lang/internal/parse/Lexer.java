package dev.uncal.lang.internal.parse;

import static dev.uncal.lang.internal.parse.GrammarConstants.BISIMILAR;
import static dev.uncal.lang.internal.parse.GrammarConstants.COMPARISON;
import static dev.uncal.lang.internal.parse.GrammarConstants.CONVERSION;
import static dev.uncal.lang.internal.parse.GrammarConstants.CYCLE;
import static dev.uncal.lang.internal.parse.GrammarConstants.DISTINCT;
import static dev.uncal.lang.internal.parse.GrammarConstants.DOC;
import static dev.uncal.lang.internal.parse.GrammarConstants.EQUALS;
import static dev.uncal.lang.internal.parse.GrammarConstants.ISEMPTY;
import static dev.uncal.lang.internal.parse.GrammarConstants.KIND_TEST;
import static dev.uncal.lang.internal.parse.GrammarConstants.LPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.NOT;
import static dev.uncal.lang.internal.parse.GrammarConstants.OPEN_COMMENT;
import static dev.uncal.lang.internal.parse.GrammarConstants.REC;
import static dev.uncal.lang.internal.parse.GrammarConstants.RPAREN;
import static dev.uncal.lang.internal.parse.GrammarConstants.SYMBOL;
import static dev.uncal.lang.internal.parse.GrammarConstants.TEXT_TEST;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import io.vavr.collection.List;
import org.jspecify.annotations.Nullable;

/** What regular expressions cannot do for the tokens: nested comments, and words whose role the next token decides. */
final class Lexer extends GrammarTokenManager {
    private final SourceText source;
    private final TextStream stream;
    private List<Span> commentsReversed = List.empty();
    private @Nullable Token peeked;

    Lexer(SourceText source) {
        this(source, new TextStream(source.text()));
    }

    private Lexer(SourceText source, TextStream stream) {
        super(stream);
        this.source = source;
        this.stream = stream;
    }

    static int start(Token token) {
        return token.beginColumn;
    }

    static int end(Token token) {
        return token.endColumn;
    }

    Span span(Token token) {
        return new Span(source, start(token), end(token));
    }

    SourceText source() {
        return source;
    }

    /** The insides of the block comments read so far. */
    List<Span> comments() {
        return commentsReversed.reverse();
    }

    @Override
    public Token getNextToken() {
        Token token = peeked == null ? read() : peeked;
        peeked = null;
        if (isFunction(token.kind) || token.kind == NOT) {
            Token following = read();
            peeked = following;
            if (token.kind == NOT ? followsLabel(following.kind) : following.kind != LPAREN) {
                token.kind = SYMBOL;
            }
        }
        return token;
    }

    private static boolean isFunction(int kind) {
        return switch (kind) {
            case REC, CYCLE, DOC, DISTINCT, ISEMPTY, BISIMILAR, KIND_TEST, TEXT_TEST, CONVERSION -> true;
            default -> false;
        };
    }

    private static boolean followsLabel(int kind) {
        return kind == EQUALS || kind == COMPARISON || kind == RPAREN;
    }

    private Token read() {
        Token token = super.getNextToken();
        while (token.kind == OPEN_COMMENT && skipComment(end(token))) {
            token = super.getNextToken();
        }
        return token;
    }

    /** Moves past the comment's end, and tells whether it has one. */
    private boolean skipComment(int inside) {
        String text = source.text();
        int depth = 1;
        int at = inside;
        while (depth > 0 && at < text.length()) {
            int change = text.startsWith("(*", at) ? 1 : text.startsWith("*)", at) ? -1 : 0;
            depth += change;
            at += change == 0 ? 1 : 2;
        }
        stream.skipTo(at);
        if (depth == 0) {
            commentsReversed = commentsReversed.prepend(new Span(source, inside, at - 2));
        }
        return depth == 0;
    }
}
