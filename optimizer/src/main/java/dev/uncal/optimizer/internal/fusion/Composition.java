package dev.uncal.optimizer.internal.fusion;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.optimizer.internal.rule.Context;
import dev.uncal.optimizer.internal.rule.ExprShapes;

/** What the fusion rules share about {@code outer(inner(e0))}. */
final class Composition {
    private Composition() {}

    /** The nested body has the products of both bodies' markers, which must stay apart. */
    static boolean canNest(Expr.Rec outer, Expr.Rec inner, Context context) {
        return ExprShapes.productsDiffer(context.inputs(inner.body()), context.inputs(outer.body()));
    }

    /** {@code rec(\($l1, $g1). outer(piece))(e0)}. */
    static Expr nest(Expr.Rec outer, Expr.Rec inner, Expr piece) {
        return ExprShapes.withBody(inner, ExprShapes.over(outer, piece));
    }
}
