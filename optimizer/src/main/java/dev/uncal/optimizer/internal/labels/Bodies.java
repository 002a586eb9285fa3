package dev.uncal.optimizer.internal.labels;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.optimizer.internal.rule.ConstantFolder;
import dev.uncal.optimizer.internal.rule.ExprShapes;
import dev.uncal.optimizer.internal.rule.Variables;

/** What the body of a {@code rec} does at an edge whose label is known. */
final class Bodies {
    private Bodies() {}

    /** The body, or a state of it, less the branches at its top that the label rules out. */
    static Expr at(Label label, Expr.Rec rec, Expr body) {
        if (body instanceof Expr.If choice) {
            LabelExpr value = new LabelExpr.Constant(label, body.span());
            Condition decided = new ConstantFolder()
                    .condition(Variables.replacing(rec.label(), value).condition(choice.condition()));
            return decided instanceof Condition.Constant known
                    ? at(label, rec, known.value() ? choice.then() : choice.otherwise())
                    : body;
        }
        return body instanceof Expr.Input || body instanceof Expr.Disjoint
                ? ExprShapes.mapChildren(body, part -> at(label, rec, part))
                : body;
    }
}
