package dev.uncal.optimizer.internal.rule;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * Infers the labels that can leave a graph's roots, through ε edges too. An output marker adds none, since the {@code @},
 * {@code cycle} or {@code rec} that plugs it adds those of all its roots.
 */
public final class RootLabels {
    private static final Option<Set<Label>> ANY = Option.none();
    private static final Option<Set<Label>> NO_EDGES = Option.some(HashSet.empty());

    private final Binders bindings;

    /** The label variables that an enclosing {@code if} has found equal to a constant. */
    private final Map<Name, Label> tested;

    private RootLabels(Binders bindings, Map<Name, Label> tested) {
        this.bindings = bindings;
        this.tested = tested;
    }

    /** None, if any label can. */
    public static Option<Set<Label>> of(Expr graph, Binders bindings) {
        return new RootLabels(bindings, HashMap.empty()).of(graph);
    }

    private Option<Set<Label>> of(Expr expr) {
        if (expr instanceof Expr.Edge edge) {
            return valueOf(edge.label())
                    .flatMap(label -> label == Label.EPSILON ? of(edge.target()) : Option.some(HashSet.of(label)));
        } else if (expr instanceof Expr.Var variable) {
            return bindings.rootLabelsOf(variable.name());
        } else if (expr instanceof Expr.If choice) {
            return given(choice.condition())
                    .of(choice.then())
                    .flatMap(labels -> of(choice.otherwise()).map(labels::addAll));
        } else if (expr instanceof Expr.Rec rec) {
            return of(rec.body());
        } else if (expr instanceof Expr.Let let) {
            return new RootLabels(bindings.inside(let), tested).of(let.body());
        } else if (expr instanceof Expr.Doc || expr instanceof Expr.Match || expr instanceof Expr.Primitive) {
            return ANY;
        }
        return ExprShapes.children(expr)
                .foldLeft(NO_EDGES, (known, part) -> known.flatMap(labels -> of(part).map(labels::addAll)));
    }

    private Option<Label> valueOf(LabelExpr label) {
        return label.match(
                constant -> Option.some(constant.value()),
                variable -> tested.get(variable.name()),
                call -> Option.none());
    }

    /** A number does not count, since it equals others of another kind. */
    private RootLabels given(Condition condition) {
        if (condition instanceof Condition.Compare compare
                && compare.relation() == Relation.EQUAL
                && compare.left() instanceof LabelExpr.Var variable
                && compare.right() instanceof LabelExpr.Constant constant
                && !Labels.isNumber(constant.value())) {
            return new RootLabels(bindings, tested.put(variable.name(), constant.value()));
        }
        return this;
    }
}
