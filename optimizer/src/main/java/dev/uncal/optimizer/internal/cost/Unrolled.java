package dev.uncal.optimizer.internal.cost;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.typing.Types;
import dev.uncal.optimizer.internal.rule.ExprShapes;
import dev.uncal.optimizer.internal.rule.Variables;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Knows what the second fusion rule leaves where no rule can remove its {@code @}. Run as it stands, that builds one
 * intermediate graph for each edge, where the composition built one in all.
 */
public final class Unrolled {
    private Unrolled() {}

    /** Whether the {@code rec} has the form {@code rec(rec(b2)(b1 @ d))(e)}. */
    public static boolean hasForm(Expr.Rec rec) {
        return rec.body() instanceof Expr.Rec outer && outer.argument() instanceof Expr.Append;
    }

    /** {@code rec(b2)(rec(b1)(e))}, if that is equal: b1 and e are plain graphs, and b2 does not see the edge of e. */
    public static Option<Expr.Rec> asComposition(Expr.Rec rec, Types types) {
        if (rec.body() instanceof Expr.Rec outer
                && outer.argument() instanceof Expr.Append piece
                && isPlain(types.of(piece.upper()))
                && isPlain(types.of(rec.argument()))
                && List.of(rec.label(), rec.graph()).forAll(name -> !Variables.occurs(name, outer.body()))) {
            return Option.some(ExprShapes.over(outer, ExprShapes.withBody(rec, piece.upper())));
        }
        return Option.none();
    }

    private static boolean isPlain(MarkerType type) {
        return type.outputs().isEmpty()
                && type.inputs().size() == 1
                && type.inputs().head().isDefault();
    }
}
