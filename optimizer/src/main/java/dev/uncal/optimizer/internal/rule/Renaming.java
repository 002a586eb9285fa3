package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.syntax.TreeMapper;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;

/** Gives each binder of a tree a fresh serial. */
final class Renaming extends TreeMapper {
    private final Context context;
    private Map<Name, Name> inScope = HashMap.empty();

    Renaming(Context context) {
        this.context = context;
    }

    @Override
    public Expr expr(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            return new Expr.Var(renamed(variable.name()), variable.type(), variable.span());
        }
        Map<Name, Name> outer = inScope;
        Expr result = within(expr);
        inScope = outer;
        return result;
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        return label instanceof LabelExpr.Var variable
                ? new LabelExpr.Var(renamed(variable.name()), label.span())
                : within(label);
    }

    @Override
    public Name binder(Name name) {
        inScope = inScope.put(name, context.fresh(name.text()));
        return renamed(name);
    }

    private Name renamed(Name name) {
        return inScope.getOrElse(name, name);
    }
}
