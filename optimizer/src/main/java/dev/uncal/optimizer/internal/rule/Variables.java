package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.Survey;
import dev.uncal.lang.internal.syntax.TreeMapper;
import io.vavr.collection.List;
import java.util.function.Supplier;

/** Finds and replaces the uses of a variable. */
public final class Variables {
    private Variables() {}

    /** The variables that the expression itself binds. */
    public static List<Name> boundBy(Expr expr) {
        if (expr instanceof Expr.Rec rec) {
            return List.of(rec.label(), rec.graph());
        } else if (expr instanceof Expr.Let let) {
            return List.of(let.name());
        }
        return expr instanceof Expr.LabelLet let ? List.of(let.name()) : List.empty();
    }

    /** Whether what was surveyed uses a variable that the expression itself binds. */
    public static boolean usesOneOf(Expr binder, Survey survey) {
        return boundBy(binder).exists(name -> survey.uses(name) > 0);
    }

    public static boolean occurs(Name name, Expr expr) {
        return Survey.of(expr).uses(name) > 0;
    }

    public static boolean usesItsGraph(Expr.Rec rec) {
        return occurs(rec.graph(), rec.body());
    }

    /** Whether a use stands in the body of some {@code rec}, and so may be evaluated many times. */
    public static boolean occursInLoop(Name name, Expr expr) {
        if (expr instanceof Expr.Rec rec) {
            return occurs(name, rec.body()) || occursInLoop(name, rec.argument());
        }
        return ExprShapes.children(expr).exists(child -> occursInLoop(name, child));
    }

    /** Whether a use stands in the argument of some {@code rec}. */
    public static boolean feedsRec(Name name, Expr expr) {
        if (expr instanceof Expr.Rec rec) {
            return occurs(name, rec.argument()) || feedsRec(name, rec.body());
        }
        return ExprShapes.children(expr).exists(child -> feedsRec(name, child));
    }

    public static Expr substitute(Name name, Expr value, Expr body) {
        return substituteEach(name, () -> value, body);
    }

    /** Asks for a value at each use. */
    public static Expr substituteEach(Name name, Supplier<Expr> value, Expr body) {
        return new TreeMapper() {
            @Override
            public Expr expr(Expr expr) {
                return ExprShapes.isVariable(expr, name) ? value.get() : within(expr);
            }
        }.expr(body);
    }

    public static Expr substitute(Name name, LabelExpr value, Expr body) {
        return replacing(name, value).expr(body);
    }

    public static TreeMapper replacing(Name name, LabelExpr value) {
        return new TreeMapper() {
            @Override
            public LabelExpr label(LabelExpr label) {
                return label instanceof LabelExpr.Var variable
                                && variable.name().equals(name)
                        ? value
                        : within(label);
            }
        };
    }
}
