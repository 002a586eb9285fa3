package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Pattern;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;

/** The steps that search another pattern. Their costs come from that pattern's own plan. */
final class UseSteps {
    /** A guess at the answers of a recursive call, for each argument that is free. */
    private static final double CLOSURE = 10;

    private final SearchGraph graph;
    private final PlanCache plans;

    UseSteps(SearchGraph graph, PlanCache plans) {
        this.graph = graph;
        this.plans = plans;
    }

    static BitSet boundArguments(Atom atom, BitSet bound) {
        BitSet positions = new BitSet();
        for (int i = 0; i < ((Constraint.Use) atom.constraint()).arguments().size(); i++) {
            positions.set(i, bound.get(atom.slot(i)));
        }
        return positions;
    }

    Option<Step> offer(AdornedAtom draft, Constraint.Use use) {
        Pattern used = use.pattern().get();
        int arity = use.arguments().size();
        IntList slots = draft.atom().slots();
        BitSet given = boundArguments(draft.atom(), draft.bound());
        IntList free = IntArrayList.toList(slots.subList(0, arity)
                .intStream()
                .filter(slot -> !draft.bound().get(slot))
                .distinct());
        if (plans.calls.areRecursive(graph.pattern(), used)) {
            double answers = free.isEmpty()
                    ? HostSteps.EVEN_ODDS
                    : Math.pow(CLOSURE, free.size()) * (given.isEmpty() ? plans.statistics.count(Kind.ENTITY) : 1);
            return draft.step(free, CLOSURE + answers, answers, new Action.Invoke(use, slots, given, false, true));
        }
        if (!(use instanceof Constraint.Find) && !free.intStream().allMatch(graph::isQuantified)) {
            return Option.none();
        }
        return plans.of(used, given).toOption().flatMap(plan -> {
            boolean bindsResult = use instanceof Constraint.Count && !draft.isBound(arity);
            Action action = new Action.Invoke(use, slots, given, bindsResult, false);
            double work = 1 + plan.cost();
            if (use instanceof Constraint.Find) {
                return draft.step(free, work, free.isEmpty() ? Math.min(1, plan.rows()) : plan.rows(), action);
            }
            return bindsResult
                    ? draft.step(IntList.of(slots.getInt(arity)), work, 1, action)
                    : draft.step(IntList.of(), work, HostSteps.EVEN_ODDS, action);
        });
    }
}
