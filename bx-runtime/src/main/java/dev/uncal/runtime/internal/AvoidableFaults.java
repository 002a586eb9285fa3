package dev.uncal.runtime.internal;

import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Survey;
import dev.uncal.lang.internal.syntax.TreeMapper;

/**
 * Finds out whether a program might fail as written and not once it is rewritten. A label of the view is computed at
 * every level. But rewriting may drop a condition, a definition or a part of an intermediate graph, with its faults.
 */
final class AvoidableFaults extends TreeMapper {
    private boolean found;

    private AvoidableFaults() {}

    static boolean arePossibleIn(Expr program) {
        AvoidableFaults search = new AvoidableFaults();
        DeepStack.call(() -> search.expr(program));
        return search.found;
    }

    @Override
    public Expr expr(Expr expr) {
        if (expr instanceof Expr.Rec rec) {
            found = found || Survey.of(rec.argument()).mayFail();
        } else if (expr instanceof Expr.Let let) {
            found = found || Survey.of(let.value()).mayFail();
        } else if (expr instanceof Expr.LabelLet let) {
            found = found || !(let.value() instanceof LabelExpr.Constant || let.value() instanceof LabelExpr.Var);
        }
        // Another file may be missing or malformed.
        found = found || expr instanceof Expr.Doc || expr instanceof Expr.Match;
        return found ? expr : within(expr);
    }

    @Override
    public Condition condition(Condition condition) {
        found = found || Survey.of(condition).mayFail();
        return within(condition);
    }
}
