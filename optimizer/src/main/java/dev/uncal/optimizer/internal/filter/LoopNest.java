package dev.uncal.optimizer.internal.filter;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Survey;
import dev.uncal.lang.internal.syntax.TreeMapper;
import dev.uncal.optimizer.internal.rule.Binders;
import dev.uncal.optimizer.internal.rule.Context;
import dev.uncal.optimizer.internal.rule.ExprShapes;
import dev.uncal.optimizer.internal.rule.Variables;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * The loops and conditions that every edge of a {@code rec}'s result must get through, as those of a {@code where}. If one
 * of those conditions never holds, the loops around it give nothing.
 *
 * @param own the expressions from the {@code rec} down to the first loop in its body, each a child of the one before
 * @param inner those from that loop on
 */
record LoopNest(Expr.Rec rec, List<Expr> own, List<Expr> inner) {
    static Option<LoopNest> of(Expr expr, Context context) {
        if (!(expr instanceof Expr.Rec rec)) {
            return Option.none();
        }
        List<Expr> way = way(rec.body(), context);
        int first = way.indexWhere(step -> step instanceof Expr.Rec || step instanceof Expr.Append);
        return Option.when(
                first >= 0 && context.isRooted(way.get(first)) && context.isClosed(way.get(first)),
                () -> new LoopNest(rec, way.take(first).prepend(rec), way.drop(first)));
    }

    /** An expression, the child that alone can give it edges, and so on. */
    static List<Expr> way(Expr top, Context context) {
        List<Expr> upwards = List.empty();
        for (Option<Expr> at = Option.some(top); at.isDefined(); at = soleSource(at.get(), context)) {
            upwards = upwards.prepend(at.get());
        }
        return upwards.reverse();
    }

    private static Option<Expr> soleSource(Expr expr, Context context) {
        if (expr instanceof Expr.If choice) {
            return Option.when(ExprShapes.isEdgeless(choice.otherwise()), choice.then());
        } else if (expr instanceof Expr.Rec rec) {
            return Option.when(context.isClosed(rec.argument()), rec.body());
        } else if (expr instanceof Expr.Append append) {
            return Option.when(append.upper() instanceof Expr.Output, append.lower());
        } else if (expr instanceof Expr.Let let) {
            return Option.some(let.body());
        } else if (expr instanceof Expr.Input || expr instanceof Expr.Union || expr instanceof Expr.Disjoint) {
            return ExprShapes.children(expr).reject(ExprShapes::isEdgeless).singleOption();
        }
        return Option.none();
    }

    /** The first expression of a way, with another in place of the last. */
    static Expr replaceEnd(List<Expr> way, Expr replacement) {
        Expr result = replacement;
        for (List<Expr> up = way.reverse(); up.tail().nonEmpty(); up = up.tail()) {
            Expr before = up.head();
            Expr after = result;
            result = ExprShapes.mapChildren(up.tail().head(), child -> TreeMapper.same(child, before) ? after : child);
        }
        return result;
    }

    static boolean dependsOn(Survey survey, List<Expr> binders) {
        return binders.exists(binder -> Variables.usesOneOf(binder, survey));
    }

    /** The {@code rec} with these inner loops, which run only if the condition holds. */
    Expr guarded(Condition condition, Expr loops) {
        Span span = loops.span();
        return replaceEnd(own.append(inner.head()), new Expr.If(condition, loops, new Expr.Leaf(span), span));
    }

    /**
     * Whether a condition that does not depend on the inner loops can be tested ahead of them. It then runs where they
     * match nothing too, so it must be cheap and unable to fail.
     */
    boolean admits(Condition condition, Context context) {
        return CheapConditions.isCheap(condition, rec.graph(), context)
                && !own.foldLeft(context.bindings(), Binders::inside).mayFail(condition)
                // Where something can fail, the planner does not look for a hash join past a search.
                && !(joins() && Survey.of(rec.body()).mayFail());
    }

    /** Whether the inner loops may compare two variables for equality. */
    boolean joins() {
        return inner.exists(step ->
                step instanceof Expr.If choice && conjuncts(choice.condition()).exists(LoopNest::mayJoin));
    }

    private static boolean mayJoin(Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            return compare.relation() == Relation.EQUAL
                    && !(compare.left() instanceof LabelExpr.Constant || compare.right() instanceof LabelExpr.Constant);
        }
        return !(condition instanceof Condition.HasKind);
    }

    static List<Condition> conjuncts(Condition condition) {
        return condition instanceof Condition.And and
                ? conjuncts(and.left()).appendAll(conjuncts(and.right()))
                : List.of(condition);
    }
}
