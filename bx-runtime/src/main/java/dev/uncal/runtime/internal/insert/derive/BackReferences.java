package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.draft.Conventions;
import dev.uncal.runtime.internal.solve.LabelTerm;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Where every order's {@code owner} is the customer above it, a new order's is too. */
public final class BackReferences {
    private BackReferences() {}

    /** The derivation with such edges linked to their ancestors; the same object if it has none. */
    public static Derivation add(Derivation derivation, Conventions conventions, Graph source) {
        if (derivation
                .shapes()
                .links()
                .values()
                .exists(spot -> spot instanceof DerivedNode.Old old && old.node() >= source.nodeCount())) {
            // It is tied to what an earlier edit has added, of which the source shows no habits.
            return derivation;
        }
        Derivation linked = derivation;
        Set<Integer> spelledOut = derivation.spelledOut();
        for (int demand = 0; demand < derivation.demands().size(); demand++) {
            Derivation now = linked;
            DerivedNode target = new DerivedNode.Below(demand);
            DerivedNode from = now.resolve(now.demands().get(demand).from());
            if (now.resolve(target).equals(target)
                    && !spelledOut.contains(demand)
                    && !now.shapes().contents().containsKey(target)) {
                linked = labelOf(now, demand)
                        .map(label -> new Conventions.Role(labelAbove(now, from, conventions, source), label))
                        .flatMap(role -> conventions.peers(role).stepsBack())
                        .flatMap(steps -> ancestor(now, from, steps, conventions))
                        .flatMap(ancestor -> now.link(target, ancestor))
                        .getOrElse(now);
            }
        }
        return linked;
    }

    private static Option<Label> labelOf(Derivation derivation, int demand) {
        return derivation.facts().valueOf(new LabelTerm.Unknown(demand)).filter(label -> !Labels.isValue(label));
    }

    private static Option<Label> labelAbove(
            Derivation derivation, DerivedNode spot, Conventions conventions, Graph source) {
        return spot instanceof DerivedNode.Below below
                ? labelOf(derivation, below.demand())
                : conventions.entry(((DerivedNode.Old) spot).node()).map(source::label);
    }

    private static Option<DerivedNode> ancestor(
            Derivation derivation, DerivedNode spot, int steps, Conventions conventions) {
        if (spot instanceof DerivedNode.Below below) {
            DerivedNode parent =
                    derivation.resolve(derivation.demands().get(below.demand()).from());
            return steps == 0 ? Option.some(spot) : ancestor(derivation, parent, steps - 1, conventions);
        }
        return conventions.ancestor(((DerivedNode.Old) spot).node(), steps).map(DerivedNode.Old::new);
    }
}
