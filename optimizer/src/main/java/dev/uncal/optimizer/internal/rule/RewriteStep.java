package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Expr;
import io.vavr.control.Option;

/**
 * One application of a rule.
 *
 * @param fact what allowed it
 */
public record RewriteStep(String rule, Option<Fusion> fusion, String fact, Expr before, Expr after) {
    public Span place() {
        return before.span();
    }
}
