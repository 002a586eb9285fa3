package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Operator;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.runtime.internal.plan.Code;
import dev.uncal.runtime.internal.plan.Guard;
import dev.uncal.runtime.internal.plan.LabelCode;
import dev.uncal.runtime.internal.plan.Maker;
import dev.uncal.runtime.internal.plan.Plan;
import dev.uncal.runtime.internal.plan.State;
import io.vavr.Lazy;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.function.Predicate;

/** The labels that a program's conditions mention, and which of them lead to each edge constructor. */
public final class Guards {
    private final ArrayList<Label> mentioned = new ArrayList<>();
    private final Int2ObjectMap<List<Label>> required = new Int2ObjectOpenHashMap<>();
    private final java.util.Map<Label, List<Label>> leadingTo = new java.util.HashMap<>();
    private final Lazy<List<Label>> distinct =
            Lazy.of(() -> List.ofAll(mentioned).distinct());

    public Guards(Plan plan) {
        plan.roots().values().forEach(root -> walk(root, List.empty()));
        for (Maker maker : plan.makers()) {
            if (maker instanceof State state) {
                walk(state.body(), List.empty());
            } else if (maker instanceof Code.Shared shared
                    && !required.containsKey(shared.cell().code().id())) {
                walk(shared.cell().code(), List.empty());
            }
        }
    }

    List<Label> mentioned() {
        return distinct.get();
    }

    /** Those that help to reach the constructor, within the body of its {@code rec}. */
    List<Label> required(Code.Edge edge) {
        return required.getOrDefault(edge.id(), List.empty());
    }

    /** Those that help to reach any constructor of this label. */
    List<Label> leadingTo(Label label) {
        return leadingTo.getOrDefault(label, List.empty());
    }

    private void walk(Code code, List<Label> helpful) {
        required.put(code.id(), helpful);
        if (code instanceof Code.Edge edge) {
            if (edge.label() instanceof LabelCode.Constant constant) {
                leadingTo.merge(constant.value(), helpful, List::appendAll);
            }
            walk(edge.target(), helpful);
        } else if (code instanceof Code.Union union) {
            union.parts().forEach(part -> walk(part, helpful));
        } else if (code instanceof Code.Branch branch) {
            List<Label> making = satisfying(branch.guard(), true);
            List<Label> breaking = satisfying(branch.guard(), false);
            mentioned.addAll(making.appendAll(breaking).asJava());
            walk(branch.then(), helpful.prependAll(making));
            walk(branch.otherwise(), helpful.prependAll(breaking));
        }
    }

    /** Labels near the guard's constants that would give it this answer. */
    private static List<Label> satisfying(Guard guard, boolean holds) {
        if (guard instanceof Guard.Not not) {
            return satisfying(not.operand(), !holds);
        } else if (guard instanceof Guard.And and) {
            return satisfying(and.left(), holds).appendAll(satisfying(and.right(), holds));
        } else if (guard instanceof Guard.Or or) {
            return satisfying(or.left(), holds).appendAll(satisfying(or.right(), holds));
        } else if (guard instanceof Guard.Is is) {
            return near(is.constant(), label -> label.equals(is.constant().value()) == holds);
        } else if (guard instanceof Guard.Compare compare && compare.relation() != Relation.MATCHES) {
            return near(
                            compare.right(),
                            label -> compare.relation().holds(label, ((LabelCode.Constant) compare.right()).value())
                                    == holds)
                    .appendAll(near(
                            compare.left(),
                            label -> compare.relation().holds(((LabelCode.Constant) compare.left()).value(), label)
                                    == holds));
        } else if (guard instanceof Guard.IsEmpty isEmpty) {
            // A comparison with a graph variable is a search for one label that passes it.
            return List.ofAll(isEmpty.roots())
                    .flatMap(root ->
                            root instanceof Code.Apply apply && apply.state().body() instanceof Code.Branch branch
                                    ? satisfying(branch.guard(), !holds)
                                    : List.empty());
        }
        return List.empty();
    }

    private static List<Label> near(LabelCode code, Predicate<Label> fits) {
        if (!(code instanceof LabelCode.Constant constant)) {
            return List.empty();
        }
        Label value = constant.value();
        List<Label> others = value instanceof Label.Bool truth
                ? List.of(Label.of(!truth.value()))
                : List.of(Operator.ADD, Operator.SUBTRACT).flatMap(operator -> operator.tryApply(value, Label.of(1)));
        return others.prepend(value).filter(fits).filter(label -> label != Label.EPSILON);
    }
}
