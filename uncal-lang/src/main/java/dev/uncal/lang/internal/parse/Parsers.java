package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.unql.tree.Query;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.LinkedHashSet;
import io.vavr.control.Option;

/** The parsers. Each takes linear time, and reports the first mistake as an {@link UncalException}. */
public final class Parsers {
    private Parsers() {}

    /** An UnCAL program or data file. */
    public static Program uncal(SourceText source, Limits limits) {
        return DeepStack.call(() -> {
            Lexer lexer = new Lexer(source);
            Trees trees = new Trees();
            Nesting nesting = new Nesting(limits);
            try {
                Expr body = new Grammar(lexer, trees, nesting).program();
                nesting.checkHeight(body);
                return new Program(body, DirectiveComments.read(lexer.comments(), trees.boundNames()));
            } catch (ParseException e) {
                throw UncalException.badInput(new SyntaxErrors(lexer, e).diagnostic());
            }
        });
    }

    /** An UnQL+ program: a query or a template. */
    public static Query unql(SourceText source, Limits limits) {
        return DeepStack.call(() -> {
            Lexer lexer = Lexer.ofQuery(source);
            Trees trees = new Trees();
            Nesting nesting = new Nesting(limits);
            try {
                Template body = new Grammar(lexer, trees, nesting).queryProgram();
                new QueryHeight(nesting).check(body, 0);
                return new Query(
                        body,
                        LinkedHashSet.ofAll(trees.boundNames()),
                        DirectiveComments.read(lexer.comments(), trees.boundNames()));
            } catch (ParseException e) {
                throw UncalException.badInput(new SyntaxErrors(lexer, e).diagnostic());
            }
        });
    }

    /** Whether a text's first words, after any comments, are those of an UnQL+ program. */
    public static boolean startsAsQuery(SourceText source) {
        Lexer lexer = Lexer.ofQuery(source);
        Token first = lexer.getNextToken();
        return switch (first.kind) {
            case Lexer.SELECT, Lexer.REPLACE, Lexer.DELETE, Lexer.EXTEND, Lexer.LETREC -> true;
            case Lexer.LET -> lexer.getNextToken().kind == Lexer.SFUN;
            default -> new Lookahead(lexer).isRemove(first);
        };
    }

    /** Whether a text is one variable, with its dollar sign. */
    public static boolean isVariable(String text) {
        try {
            Token first = new Lexer(new SourceText("variable", text)).getNextToken();
            return first.kind == Lexer.VARIABLE && first.image.equals(text);
        } catch (UncalException e) {
            return false;
        }
    }

    /** The label that a text spells, if the whole text is one literal, without spaces or comments around it. */
    public static Option<Label> label(String text) {
        Lexer lexer = new Lexer(new SourceText("label", text));
        try {
            LabelExpr literal = new Grammar(lexer, new Trees(), new Nesting(Limits.DEFAULT)).loneLiteral();
            return literal instanceof LabelExpr.Constant constant && isAllOf(text, constant.span())
                    ? Option.some(constant.value())
                    : Option.none();
        } catch (ParseException | UncalException e) {
            return Option.none();
        }
    }

    private static boolean isAllOf(String text, Span literal) {
        boolean gapAfterSign = text.startsWith("-") && !Character.isDigit(text.charAt(1));
        return literal.start() == 0 && literal.end() == text.length() && !gapAfterSign;
    }
}
