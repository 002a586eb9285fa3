package dev.uncal.matching.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Orders steps by a beam search over the sets of settled atoms, as in Varró, Deckwerth, Wieber and Schürr, "An algorithm for
 * generating model-sensitive search plans" (2012). For n atoms it looks at O(n²) partial plans times the beam's width.
 */
public final class Planner {
    private static final int BEAM = 64;

    /** Large patterns get a narrower beam, so that planning stays quick. */
    private static final int EFFORT = 400_000;

    private record Partial(
            io.vavr.collection.List<Step> reversed, BitSet settled, BitSet bound, double cost, double rows) {
        /** The rows must yet be dealt with, at about one unit each. */
        double promise() {
            return cost + rows;
        }

        Partial then(Step step) {
            BitSet nowSettled = (BitSet) settled.clone();
            BitSet nowBound = (BitSet) bound.clone();
            step.covers().forEach(nowSettled::set);
            step.binds().forEach(nowBound::set);
            return new Partial(
                    reversed.prepend(step), nowSettled, nowBound, cost + rows * step.work(), rows * step.branching());
        }
    }

    private final SearchGraph graph;
    private final StepChoices offers;
    private final int atoms;

    private Planner(SearchGraph graph, StepChoices offers) {
        this.graph = graph;
        this.offers = offers;
        atoms = graph.atoms().size();
    }

    public static List<Step> cheapest(SearchGraph graph, StepChoices offers) {
        return new Planner(graph, offers).search();
    }

    /** Takes whichever of the possible steps the function picks, until none is left. */
    public static StepOrdering picking(Function<List<Step>, Step> choice) {
        return (graph, offers) -> {
            Planner planner = new Planner(graph, offers);
            Partial plan = planner.start();
            for (List<Step> steps = planner.next(plan); !steps.isEmpty(); steps = planner.next(plan)) {
                plan = plan.then(choice.apply(steps));
            }
            return plan.reversed.reverse().toJavaList();
        };
    }

    private Partial start() {
        return new Partial(io.vavr.collection.List.empty(), new BitSet(), graph.given(), 0, 1);
    }

    private List<Step> search() {
        long width = Math.max(1, Math.min(BEAM, EFFORT / (1 + (long) atoms * graph.slotCount() * graph.slotCount())));
        Partial first = withFreeChecks(start());
        Partial best = null;
        Partial furthest = first;
        List<Partial> beam = List.of(first);
        while (!beam.isEmpty()) {
            Map<BitSet, Partial> wider = new LinkedHashMap<>();
            for (Partial plan : beam) {
                furthest = plan;
                if (plan.settled.cardinality() == atoms && (best == null || plan.cost < best.cost)) {
                    best = plan;
                }
                for (Step step : next(plan)) {
                    Partial longer = withFreeChecks(plan.then(step));
                    if (best == null || longer.cost < best.cost) {
                        wider.merge(
                                longer.settled, longer, (one, other) -> other.promise() < one.promise() ? other : one);
                    }
                }
            }
            beam = wider.values().stream()
                    .sorted(Comparator.comparingDouble(Partial::promise))
                    .limit(width)
                    .toList();
        }
        return (best == null ? furthest : best).reversed.reverse().toJavaList();
    }

    private List<Step> next(Partial plan) {
        List<Step> steps = new ArrayList<>();
        for (int atom = plan.settled.nextClearBit(0); atom < atoms; atom = plan.settled.nextClearBit(atom + 1)) {
            offers.offer(atom, plan.bound).forEach(steps::add);
        }
        return steps;
    }

    private Partial withFreeChecks(Partial plan) {
        Partial checked = plan;
        for (Step step : next(plan)) {
            if (step.work() == 0) {
                checked = checked.then(step);
            }
        }
        return checked;
    }
}
