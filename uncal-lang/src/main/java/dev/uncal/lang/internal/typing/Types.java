package dev.uncal.lang.internal.typing;

import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import java.util.IdentityHashMap;

/** The types of a typed tree's subexpressions, each worked out once. One instance serves one thread. */
public final class Types {
    private final IdentityHashMap<Expr, MarkerType> known = new IdentityHashMap<>();

    /** The type of an expression whose variables carry theirs, as they do after {@link MarkerInference}. */
    public MarkerType of(Expr expr) {
        MarkerType type = known.get(expr);
        if (type == null) {
            type = TypeRules.apply(expr, this::of);
            known.put(expr, type);
        }
        return type;
    }
}
