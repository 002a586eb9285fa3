package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.TreeMapper;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** Works out the parts of one condition that need no run. The graphs in it are left to the driver. */
public final class ConstantFolder extends TreeMapper {
    @Override
    public Expr expr(Expr expr) {
        return expr;
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        LabelExpr folded = within(label);
        return folded.match(constant -> constant, variable -> variable, ConstantFolder::result);
    }

    private static LabelExpr result(LabelExpr.Call call) {
        return Option.traverse(
                        call.operands(),
                        operand -> operand instanceof LabelExpr.Constant known
                                ? Option.some(known.value())
                                : Option.<Label>none())
                .flatMap(values -> call.function().tryApply(values.toJavaArray(Label[]::new)))
                .<LabelExpr>map(value -> new LabelExpr.Constant(value, call.span()))
                .getOrElse(call);
    }

    @Override
    public Condition condition(Condition condition) {
        Condition folded = within(condition);
        if (folded instanceof Condition.And and) {
            return connective(folded, and.left(), and.right(), false);
        } else if (folded instanceof Condition.Or or) {
            return connective(folded, or.left(), or.right(), true);
        }
        return valueOf(folded)
                .<Condition>map(value -> new Condition.Constant(value, condition.span()))
                .getOrElse(folded);
    }

    private static Condition connective(Condition whole, Condition left, Condition right, boolean deciding) {
        if (left instanceof Condition.Constant known) {
            return known.value() == deciding ? left : right;
        } else if (right instanceof Condition.Constant known) {
            return known.value() == deciding ? right : left;
        }
        return whole;
    }

    private static Option<Boolean> valueOf(Condition condition) {
        if (condition instanceof Condition.Not not && not.operand() instanceof Condition.Constant operand) {
            return Option.some(!operand.value());
        } else if (condition instanceof Condition.HasKind test
                && test.operand() instanceof LabelExpr.Constant operand) {
            return Option.some(test.test().holds(operand.value()));
        } else if (condition instanceof Condition.IsEmpty test) {
            return Option.when(ExprShapes.isEmpty(test.graph()), true);
        } else if (condition instanceof Condition.Compare compare
                && compare.left() instanceof LabelExpr.Constant left
                && compare.right() instanceof LabelExpr.Constant right) {
            return unlessItFails(() -> compare.relation().holds(left.value(), right.value()));
        }
        return Option.none();
    }

    private static <T> Option<T> unlessItFails(Supplier<T> operation) {
        try {
            return Option.some(operation.get());
        } catch (LabelFault fault) {
            return Option.none();
        }
    }
}
