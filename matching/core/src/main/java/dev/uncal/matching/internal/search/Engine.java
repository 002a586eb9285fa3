package dev.uncal.matching.internal.search;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.matching.Host;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.plan.CallGraph;
import dev.uncal.matching.internal.plan.Plan;
import dev.uncal.matching.internal.plan.Plans;
import dev.uncal.matching.internal.plan.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches patterns in one host. An argument is an element, a count, or {@link Host#NONE} for one that is to be found. */
public final class Engine {
    private final Host host;
    private final Strategy strategy;
    private final CallGraph calls = new CallGraph();
    private Plans plans;

    public Engine(Host host) {
        this(host, Strategy.CHEAPEST);
    }

    public Engine(Host host, Strategy strategy) {
        this.host = host;
        this.strategy = strategy;
        plans = new Plans(host, calls, strategy);
    }

    public Host host() {
        return host;
    }

    /** The plan for the host as it is now, or an {@link UncalException} that says why there is none. */
    public Plan plan(Pattern pattern, BitSet given) {
        return currentPlans().of(pattern, given).getOrElseThrow(UncalException::badInput);
    }

    public Answers search(Pattern pattern, int[] arguments) {
        Answers answers = start(new Search(currentPlans(), calls, false, null), pattern, arguments);
        long version = host.version();
        return () -> {
            if (host.version() != version) {
                throw new ConcurrentModificationException("the model changed during a search for " + pattern.name());
            }
            return answers.next();
        };
    }

    /** Some match, or null. Scans go on where the last call left them. */
    public int @Nullable [] any(Pattern pattern, int[] arguments) {
        return start(new Search(currentPlans(), calls, true, null), pattern, arguments)
                .next();
    }

    /** All matches, in the order of their elements' numbers, which no plan affects. */
    public List<int[]> all(Pattern pattern, int[] arguments) {
        List<int[]> all = new ArrayList<>();
        Answers answers = search(pattern, arguments);
        for (int[] match = answers.next(); match != null; match = answers.next()) {
            all.add(match);
        }
        all.sort(Arrays::compare);
        return all;
    }

    /** Runs the whole search, and shows each plan that it used. */
    public String explain(Pattern pattern, int[] arguments) {
        Tally tally = new Tally();
        long matches = start(new Search(currentPlans(), calls, false, tally), pattern, arguments)
                .count();
        return tally.show(matches);
    }

    private Answers start(Search search, Pattern pattern, int[] arguments) {
        for (int argument : arguments) {
            if (argument >= 0 && !host.exists(argument)) {
                return Answers.NONE;
            }
        }
        return search.answers(search.plan(pattern, Search.given(arguments)), arguments);
    }

    private Plans currentPlans() {
        if (plans.areStale()) {
            plans = new Plans(host, calls, strategy);
        }
        return plans;
    }
}
