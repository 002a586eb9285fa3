package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;

/** Reads the parts of {@code match("file", pattern, doc("source"))}. */
final class MatchCalls {
    private MatchCalls() {}

    static String pattern(LabelExpr name) {
        Label value = ((LabelExpr.Constant) name).value();
        if (value instanceof Label.Symbol symbol) {
            return symbol.name();
        } else if (value instanceof Label.Text text) {
            return text.value();
        }
        throw SyntaxErrors.error(name.span(), "expected the name of a pattern", "write " + Expr.Match.FORM);
    }

    static UncalException notStored(Span place) {
        return SyntaxErrors.error(
                place,
                "the third argument of `match` can only be `doc(\"file\")`",
                "leave it out to search the source; a computed graph has no node identity to match");
    }
}
