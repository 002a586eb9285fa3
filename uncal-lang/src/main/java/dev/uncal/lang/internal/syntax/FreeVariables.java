package dev.uncal.lang.internal.syntax;

import io.vavr.collection.HashSet;
import io.vavr.collection.Set;
import java.util.IdentityHashMap;

/** Finds the variables that a {@code rec} or a condition takes from around it. Each {@code rec} is walked once. */
public final class FreeVariables extends TreeMapper {
    private final IdentityHashMap<Expr.Rec, Set<Name>> known = new IdentityHashMap<>();
    private Set<Name> found = HashSet.empty();

    public Set<Name> of(Expr.Rec rec) {
        Set<Name> free = known.get(rec);
        if (free == null) {
            free = in(rec.body()).remove(rec.label()).remove(rec.graph()).addAll(in(rec.argument()));
            known.put(rec, free);
        }
        return free;
    }

    public Set<Name> of(Condition condition) {
        return during(() -> condition(condition));
    }

    public Set<Name> in(Expr expr) {
        return during(() -> expr(expr));
    }

    private Set<Name> during(Runnable walk) {
        Set<Name> around = found;
        found = HashSet.empty();
        walk.run();
        Set<Name> inside = found;
        found = around;
        return inside;
    }

    @Override
    public Expr expr(Expr expr) {
        if (expr instanceof Expr.Var variable) {
            found = found.add(variable.name());
        } else if (expr instanceof Expr.Rec rec) {
            found = of(rec).addAll(found);
        } else if (expr instanceof Expr.Let let) {
            expr(let.value());
            found = in(let.body()).remove(let.name()).addAll(found);
        } else if (expr instanceof Expr.LabelLet let) {
            label(let.value());
            found = in(let.body()).remove(let.name()).addAll(found);
        } else {
            within(expr);
        }
        return expr;
    }

    @Override
    public LabelExpr label(LabelExpr label) {
        if (label instanceof LabelExpr.Var variable) {
            found = found.add(variable.name());
        }
        return within(label);
    }
}
