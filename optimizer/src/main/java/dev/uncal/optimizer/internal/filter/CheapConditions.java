package dev.uncal.optimizer.internal.filter;

import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.optimizer.internal.rule.Context;
import dev.uncal.optimizer.internal.rule.ExprShapes;
import dev.uncal.optimizer.internal.rule.PathLoop;

/** Recognizes the conditions that compare labels, or search one graph variable to a bounded depth. */
final class CheapConditions {
    private CheapConditions() {}

    static boolean isCheap(Condition condition, Name graph, Context context) {
        if (condition instanceof Condition.Not not) {
            return isCheap(not.operand(), graph, context);
        } else if (condition instanceof Condition.And and) {
            return isCheap(and.left(), graph, context) && isCheap(and.right(), graph, context);
        } else if (condition instanceof Condition.Or or) {
            return isCheap(or.left(), graph, context) && isCheap(or.right(), graph, context);
        } else if (condition instanceof Condition.IsEmpty test) {
            return isCheap(test.graph(), graph, context);
        }
        return !(condition instanceof Condition.Bisimilar);
    }

    private static boolean isCheap(Expr expr, Name graph, Context context) {
        if (expr instanceof Expr.Var variable) {
            return variable.name().equals(graph);
        } else if (expr instanceof Expr.If choice) {
            return isCheap(choice.condition(), graph, context)
                    && isCheap(choice.then(), graph, context)
                    && isCheap(choice.otherwise(), graph, context);
        } else if (expr instanceof Expr.Rec rec) {
            return context.isClosed(rec.body()) && isCheapLoop(rec, graph, context);
        } else if (expr instanceof Expr.Append) {
            return PathLoop.of(expr, context)
                    .exists(path -> path.isBounded(context) && isCheapLoop(path.rec(), graph, context));
        }
        return !(expr instanceof Expr.Doc || expr instanceof Expr.Match || expr instanceof Expr.Primitive)
                && ExprShapes.children(expr).forAll(child -> isCheap(child, graph, context));
    }

    private static boolean isCheapLoop(Expr.Rec rec, Name graph, Context context) {
        return isCheap(rec.argument(), graph, context) && isCheap(rec.body(), rec.graph(), context);
    }
}
