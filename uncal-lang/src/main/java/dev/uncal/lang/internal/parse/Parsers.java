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
                return new Program(body, Directives.onDelete(lexer.comments(), trees.boundNames()));
            } catch (ParseException e) {
                throw UncalException.badInput(new SyntaxErrors(source, e).diagnostic());
            }
        });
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
