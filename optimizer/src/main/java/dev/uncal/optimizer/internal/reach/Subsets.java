package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.format.Reach;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.LinkedHashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.function.Predicate;

/** The subset construction: each state of a {@link Reach} stands for all the demands on one node. */
final class Subsets {
    /** There may be exponentially many subsets. Past this many looks at a move, every further move reaches all below it. */
    private static final int MAX_WORK = 100_000;

    private record Subset(Set<Demand> demands, Set<Reach.Witness> witnesses) {}

    private final ArrayList<Subset> subsets = new ArrayList<>();
    private final HashMap<Subset, Integer> numbers = new HashMap<>();
    private long work;

    private Subsets() {}

    static Reach of(List<Demand> onRoot) {
        Subsets construction = new Subsets();
        int start = construction.number(onRoot.prepend(Demand.NODE), LinkedHashSet.empty());
        ArrayList<Reach.State> states = new ArrayList<>();
        while (states.size() < construction.subsets.size()) {
            states.add(construction.state(construction.subsets.get(states.size())));
        }
        return new Reach(start, List.ofAll(states));
    }

    private Reach.State state(Subset subset) {
        if (subset.demands.contains(Demand.ALL)) {
            return new Reach.State(LinkedHashMap.empty(), Reach.ALL, subset.witnesses.toList());
        }
        List<Demand.Move> moves = subset.demands.toList().flatMap(Demand::moves);
        Map<Label, Integer> named = LinkedHashMap.empty();
        for (Label label : moves.flatMap(move -> move.labels().named()).distinct()) {
            named = named.put(label, follow(moves, labels -> labels.contains(label)));
        }
        return new Reach.State(named, follow(moves, LabelChoice::isComplement), subset.witnesses.toList());
    }

    private int follow(List<Demand.Move> moves, Predicate<LabelChoice> takes) {
        if (work > MAX_WORK) {
            return Reach.ALL;
        }
        work += moves.size();
        List<Demand.Move> taken = moves.filter(move -> takes.test(move.labels()));
        // One use that takes any target is enough to need them all.
        boolean takesAny = taken.exists(move -> move.witnesses().isEmpty());
        return number(
                taken.map(Demand.Move::below),
                takesAny ? LinkedHashSet.empty() : LinkedHashSet.ofAll(taken.flatMap(Demand.Move::witnesses)));
    }

    private int number(List<Demand> demands, Set<Reach.Witness> witnesses) {
        if (demands.isEmpty()) {
            return Reach.SKIP;
        } else if (demands.contains(Demand.ALL)) {
            return witnesses.isEmpty() ? Reach.ALL : number(new Subset(LinkedHashSet.of(Demand.ALL), witnesses));
        }
        Set<Demand> subset =
                LinkedHashSet.ofAll(demands.filter(demand -> !demand.moves().isEmpty()));
        return subset.isEmpty() ? Reach.END : number(new Subset(subset, witnesses));
    }

    private int number(Subset subset) {
        return numbers.computeIfAbsent(subset, unseen -> {
            subsets.add(subset);
            return subsets.size() - 1;
        });
    }
}
