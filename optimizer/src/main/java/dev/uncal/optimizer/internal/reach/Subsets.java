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

    private final ArrayList<Set<Demand>> subsets = new ArrayList<>();
    private final HashMap<java.util.Set<Demand>, Integer> numbers = new HashMap<>();
    private long work;

    private Subsets() {}

    static Reach of(List<Demand> onRoot) {
        Subsets construction = new Subsets();
        int start = construction.number(onRoot.prepend(Demand.NODE));
        ArrayList<Reach.State> states = new ArrayList<>();
        while (states.size() < construction.subsets.size()) {
            states.add(construction.state(construction.subsets.get(states.size())));
        }
        return new Reach(start, List.ofAll(states));
    }

    private Reach.State state(Set<Demand> subset) {
        List<Demand.Move> moves = subset.toList().flatMap(Demand::moves);
        Map<Label, Integer> named = LinkedHashMap.empty();
        for (Label label : moves.flatMap(move -> move.labels().named()).distinct()) {
            named = named.put(label, follow(moves, labels -> labels.contains(label)));
        }
        return new Reach.State(named, follow(moves, LabelChoice::isComplement));
    }

    private int follow(List<Demand.Move> moves, Predicate<LabelChoice> takes) {
        if (work > MAX_WORK) {
            return Reach.ALL;
        }
        work += moves.size();
        return number(moves.filter(move -> takes.test(move.labels())).map(Demand.Move::below));
    }

    private int number(List<Demand> demands) {
        if (demands.isEmpty()) {
            return Reach.SKIP;
        } else if (demands.contains(Demand.ALL)) {
            return Reach.ALL;
        }
        Set<Demand> subset =
                LinkedHashSet.ofAll(demands.filter(demand -> !demand.moves().isEmpty()));
        if (subset.isEmpty()) {
            return Reach.END;
        }
        return numbers.computeIfAbsent(subset.toJavaSet(), unseen -> {
            subsets.add(subset);
            return subsets.size() - 1;
        });
    }
}
