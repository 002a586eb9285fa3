package dev.uncal.lang.internal.typing;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The variables that can be seen at one place. Labels and graphs share their names; a label has no marker type. */
record TypeScope(Map<Name, Option<MarkerType>> variables) {
    static TypeScope ofSource(MarkerType type) {
        return new TypeScope(HashMap.empty()).withGraph(Name.DB, type);
    }

    TypeScope withGraph(Name name, MarkerType type) {
        return new TypeScope(variables.put(name, Option.some(type)));
    }

    TypeScope withLabel(Name name) {
        return new TypeScope(variables.put(name, Option.none()));
    }

    MarkerType typeOf(Expr.Var graph) {
        return lookUp(graph.name(), graph.span())
                .getOrElseThrow(() -> TypeErrors.labelAsGraph(graph.name(), graph.span()));
    }

    /** Checks that each variable in a label is bound to a label. */
    void check(LabelExpr label) {
        if (label instanceof LabelExpr.Var variable
                && lookUp(variable.name(), variable.span()).isDefined()) {
            throw TypeErrors.graphAsLabel(variable.name(), variable.span());
        }
        for (LabelExpr operand : label.operands()) {
            check(operand);
        }
    }

    private Option<MarkerType> lookUp(Name name, Span place) {
        return variables
                .get(name)
                .getOrElseThrow(() -> TypeErrors.unbound(
                        name, place, variables.keySet().map(Name::text).toList().sorted()));
    }
}
