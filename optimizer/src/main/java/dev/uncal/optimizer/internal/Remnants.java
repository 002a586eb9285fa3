package dev.uncal.optimizer.internal;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.TreeMapper;

/** Counts how often the copies of one {@code rec}, known by its place in the program, would run. */
final class Remnants extends TreeMapper {
    private static final int MANY = 2;

    private final Span original;
    private int loops;
    private int runs;

    private Remnants(Span original) {
        this.original = original;
    }

    static Remnants of(Span original, Expr tree) {
        Remnants remnants = new Remnants(original);
        remnants.expr(tree);
        return remnants;
    }

    boolean isAtMostOneRun() {
        return runs < MANY;
    }

    @Override
    public Expr expr(Expr expr) {
        if (!(expr instanceof Expr.Rec rec)) {
            return within(expr);
        }
        if (rec.span().equals(original)) {
            runs += loops == 0 ? 1 : MANY;
        }
        expr(rec.argument());
        loops++;
        expr(rec.body());
        loops--;
        return expr;
    }
}
