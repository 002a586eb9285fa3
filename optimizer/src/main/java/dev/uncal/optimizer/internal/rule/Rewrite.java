package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.internal.syntax.Expr;
import io.vavr.control.Option;

/** A rule's result, and the fact that allowed it. */
public record Rewrite(Expr result, String fact) {
    public static Option<Rewrite> to(Expr result, String fact) {
        return Option.some(new Rewrite(result, fact));
    }
}
