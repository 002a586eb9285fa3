package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.LabelFunctions;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What regular expressions cannot do for the tokens: nested comments, and words whose role the next token decides. */
final class Lexer extends GrammarTokenManager {
    private static final Pattern HYPHENATED = Pattern.compile("[a-zA-Z_][\\w']*+(?:-[\\w']++)++");

    private final SourceText source;
    private final TextStream stream;
    private final boolean query;
    private final List<Repair> repairs;
    private List<Repair> repairsAhead;
    private List<Token> inserted = List.empty();
    private List<Span> commentsReversed = List.empty();
    private @Nullable Token peeked;
    private int previousKind = EOF;

    /** A lexer of UnCAL. */
    Lexer(SourceText source) {
        this(source, new TextStream(source.text()), false, List.empty());
    }

    private Lexer(SourceText source, TextStream stream, boolean query, List<Repair> repairs) {
        super(stream);
        this.source = source;
        this.stream = stream;
        this.query = query;
        this.repairs = repairs;
        this.repairsAhead = repairs;
    }

    static Lexer ofQuery(SourceText source) {
        return new Lexer(source, new TextStream(source.text()), true, List.empty());
    }

    /** A new lexer of the same text, which makes these repairs. They are in the order of the text. */
    Lexer repaired(List<Repair> wanted) {
        return new Lexer(source, new TextStream(source.text()), query, wanted);
    }

    /** A new lexer that gives the same tokens as this one. */
    Lexer again() {
        return repaired(repairs);
    }

    boolean isRepaired() {
        return !repairs.isEmpty();
    }

    /** The tokens that are left, with the end of the text. */
    Vector<Token> all() {
        ArrayList<Token> tokens = new ArrayList<>();
        do {
            tokens.add(getNextToken());
        } while (tokens.get(tokens.size() - 1).kind != EOF);
        return Vector.ofAll(tokens);
    }

    boolean readsQuery() {
        return query;
    }

    /** Turns a float such as {@code 1.2} into three tokens, in place. Any other token stays as it is. */
    static void splitAtDot(Token number) {
        int dot = number.image.indexOf('.');
        if (number.kind != FLOAT || dot < 0) {
            return;
        }
        String fraction = number.image.substring(dot + 1);
        int kind = fraction.chars().allMatch(Character::isDigit) ? INT : FLOAT;
        Token after = token(kind, fraction, start(number) + dot + 1, number.next);
        number.next = token(DOT, ".", start(number) + dot, after);
        number.kind = INT;
        number.image = number.image.substring(0, dot);
        number.endColumn = start(number) + dot;
    }

    /** Makes one symbol of a word and the hyphenated rest of its name, in place. Any other token stays as it is. */
    void joinHyphens(Token word) {
        String text = source.text();
        if (!query || !text.startsWith("-", end(word))) {
            return;
        }
        Matcher name = HYPHENATED.matcher(text).region(start(word), text.length());
        if (name.lookingAt()) {
            word.kind = SYMBOL;
            word.image = name.group();
            word.endColumn = name.end();
            resumeAfter(word);
        }
    }

    /** Forgets what was read past a token. */
    private void resumeAfter(Token token) {
        peeked = null;
        previousKind = token.kind;
        commentsReversed = commentsReversed.dropWhile(comment -> comment.start() >= end(token));
        repairsAhead = repairs.dropWhile(repair -> repair.start() < end(token));
        inserted = List.empty();
        stream.skipTo(end(token));
        token.next = getNextToken();
    }

    /** The token that follows another, which is read if need be. */
    Token after(Token token) {
        if (token.next == null) {
            token.next = getNextToken();
        }
        return token.next;
    }

    /** A token that a repair puts in. */
    static Token token(int kind, String image, int place) {
        Token token = new Token(kind, image);
        token.beginColumn = place;
        token.endColumn = place;
        return token;
    }

    static boolean isInserted(Token token) {
        return token.kind != EOF && start(token) == end(token);
    }

    private static Token token(int kind, String image, int start, Token next) {
        Token token = token(kind, image, start);
        token.endColumn = start + image.length();
        token.next = next;
        return token;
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
        if (token.kind == SYMBOL && LabelFunctions.spelled(token.image).isDefined()) {
            token.kind = LABEL_FUNCTION;
        }
        if (isFunction(token.kind) || token.kind == NOT || isQueryKeyword(token.kind)) {
            Token following = read();
            peeked = following;
            if (isSymbol(token.kind, following.kind)) {
                token.kind = SYMBOL;
            }
        }
        previousKind = token.kind;
        return token;
    }

    private boolean isSymbol(int word, int following) {
        if (word == NOT) {
            return followsLabel(following);
        }
        if (word == DISTINCT && query) {
            return previousKind != SELECT || following == WHERE || following == RPAREN || following == EOF;
        }
        if (word == ISEMPTY && query && following == VARIABLE) {
            return false;
        }
        return isFunction(word) ? following != LPAREN : following == RBRACE || following == COMMA;
    }

    private static boolean isQueryKeyword(int kind) {
        return switch (kind) {
            case SELECT, WHERE, REPLACE, BY, DELETE, EXTEND, WITH, LETREC, SFUN -> true;
            default -> false;
        };
    }

    private static boolean isFunction(int kind) {
        return switch (kind) {
            case REC, CYCLE, DOC, MATCH, DISTINCT, ISEMPTY, BISIMILAR, KIND_TEST, TEXT_TEST, LABEL_FUNCTION -> true;
            default -> false;
        };
    }

    private static boolean followsLabel(int kind) {
        return kind == EQUALS || kind == COMPARISON || kind == RPAREN;
    }

    private Token read() {
        while (inserted.isEmpty()) {
            Token token = readWritten();
            if (repairsAhead.isEmpty() || start(token) < repairsAhead.head().start()) {
                return classified(token);
            }
            inserted = repairsAhead.head().tokens();
            stream.skipTo(repairsAhead.head().end());
            repairsAhead = repairsAhead.tail();
        }
        Token token = inserted.head();
        inserted = inserted.tail();
        return classified(token);
    }

    private Token readWritten() {
        Token token = super.getNextToken();
        while (token.kind == OPEN_COMMENT && skipComment(end(token))) {
            token = super.getNextToken();
        }
        return token;
    }

    private Token classified(Token token) {
        token.kind = query ? kindInUnql(token) : kindInUncal(token.kind);
        return token;
    }

    private static int kindInUnql(Token token) {
        return switch (token.kind) {
            case REC, CYCLE, LLET -> SYMBOL;
            case DISJOINT -> token.image.equals("++") ? DISJOINT : SLIP;
            default -> token.kind;
        };
    }

    private static int kindInUncal(int kind) {
        return switch (kind) {
            case ARROW, OPLUS -> SLIP;
            case BAR, QUESTION, OR_ELSE, LBRACKET, RBRACKET, TILDE -> STRAY;
            default -> isQueryKeyword(kind) ? SYMBOL : kind;
        };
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
