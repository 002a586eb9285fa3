package dev.uncal.matching.internal.plan;

import dev.uncal.matching.Constraint;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Match;
import dev.uncal.matching.Term;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The steps that run on the host itself. An atom makes each of its steps once. */
final class HostSteps implements StepChoices {
    /** The share of rows that pass a test of which nothing is known. */
    static final double EVEN_ODDS = 0.5;

    private final SearchGraph graph;
    private final Estimates estimates;
    private final LinkSteps links;
    private final ScopeSteps scopes;
    private final UseSteps uses;
    private final ArrayList<Map<BitSet, Option<Step>>> made = new ArrayList<>();

    HostSteps(SearchGraph graph, Estimates estimates, PlanCache plans) {
        this.graph = graph;
        this.estimates = estimates;
        links = new LinkSteps(estimates);
        scopes = new ScopeSteps(estimates);
        uses = new UseSteps(graph, plans);
        graph.atoms().forEach(atom -> made.add(new HashMap<>()));
    }

    @Override
    public Option<Step> offer(int number, BitSet bound) {
        Atom atom = graph.atoms().get(number);
        BitSet own = new BitSet();
        for (int i = 0; i < atom.slots().size(); i++) {
            own.set(atom.slot(i), bound.get(atom.slot(i)));
        }
        return made.get(number).computeIfAbsent(own, unseen -> make(new AdornedAtom(number, atom, own)));
    }

    private Option<Step> make(AdornedAtom draft) {
        Constraint constraint = draft.atom().constraint();
        if (constraint instanceof Constraint.Is is) {
            return kind(draft, is.kind());
        } else if (constraint instanceof Constraint.Linked linked) {
            return links.offer(draft, linked.link());
        } else if (constraint instanceof Constraint.InScope scope) {
            return scopes.offer(draft, scope);
        } else if (constraint instanceof Constraint.Forest forest) {
            return scopes.offer(draft, forest);
        } else if (constraint instanceof Constraint.Check check) {
            Function<int[], Match> arguments =
                    arguments(check.terms(), draft.atom().slots());
            return draft.isAllBound()
                    ? draft.step(
                            IntList.of(),
                            1 + check.terms().size(),
                            EVEN_ODDS,
                            new Action.Filter(frame -> check.test().test(arguments.apply(frame))))
                    : Option.none();
        } else if (constraint instanceof Constraint.Computed computed) {
            return computed(draft, computed);
        }
        return uses.offer(draft, (Constraint.Use) constraint);
    }

    private Option<Step> kind(AdornedAtom draft, Kind kind) {
        Host host = estimates.host;
        int slot = draft.atom().slot(0);
        double count = estimates.statistics.count(kind);
        return draft.isBound(0)
                ? draft.check(1, frame -> frame[slot] >= 0 && host.kind(frame[slot]) == kind)
                : draft.scan(count, count, from -> host.all(kind, from));
    }

    private Option<Step> computed(AdornedAtom draft, Constraint.Computed computed) {
        IntList inputs = draft.atom().slots().subList(1, draft.atom().slots().size());
        if (!inputs.intStream().allMatch(draft.bound()::get)) {
            return Option.none();
        }
        Function<int[], Match> arguments = arguments(computed.inputs(), inputs);
        int result = draft.atom().slot(0);
        return draft.isBound(0)
                ? draft.check(
                        EVEN_ODDS, frame -> computed.function().applyAsInt(arguments.apply(frame)) == frame[result])
                : draft.extend(0, 1, frame -> Cursor.of(computed.function().applyAsInt(arguments.apply(frame))));
    }

    private Function<int[], Match> arguments(List<Term> terms, IntList slots) {
        List<String> names = terms.map(Term::toString);
        int[] positions = slots.toIntArray();
        return frame -> {
            int[] values = new int[positions.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = frame[positions[i]];
            }
            return new Match(estimates.host, names, values);
        };
    }
}
