package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Survey;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Finds a body's {@link Lookup}. It follows the one way that leads to any output, through nested {@code rec}s and
 * guards, to an equality between a label or a graph below the body's own edge and one from outside the body.
 */
final class Joins {
    /** An edge bound on the way. It leaves the target of an earlier one, or a graph from outside, or neither. */
    private record Binding(int parent, Option<Code> outside, Option<LabelCode.Constant> label) {
        static final int NO_PARENT = -1;
    }

    private final boolean mayFail;

    /** The body's state, and those that a path has come through to it. */
    private final List<State> states;

    private final Set<Cell> entered = new HashSet<>();
    private Vector<Binding> bindings = Vector.of(new Binding(Binding.NO_PARENT, Option.none(), Option.none()));

    private Joins(boolean mayFail, List<State> states) {
        this.states = states;
        this.mayFail = mayFail;
    }

    static Option<Lookup> find(State state) {
        Cases cases = state.cases();
        boolean mayFail = Survey.of(state.recursion().syntax().body()).mayFail();
        return new Joins(mayFail, List.of(state))
                .follow(state.body())
                .orElse(() -> Option.when(
                        cases.otherwise() instanceof Code.Empty,
                        () -> new Lookup(
                                List.of(Option.none()),
                                new Lookup.Values(List.ofAll(cases.labels())),
                                Lookup.Compared.LABEL)));
    }

    private Option<Lookup> follow(Code code) {
        if (code instanceof Code.Branch branch && branch.otherwise() instanceof Code.Empty) {
            for (Guard guard : conjuncts(branch.guard())) {
                Option<Lookup> found = learn(guard);
                // To skip an edge must not hide a fault.
                if (found.isDefined() || (mayFail && Faults.mayArise(guard))) {
                    return found;
                }
            }
            return follow(branch.then());
        }
        if (code instanceof Code.Recurse next && depth() == 0) {
            return further(next.state());
        }
        Option<Cell> shared = sharedSource(exits(code));
        if (shared.isDefined() && entered.add(shared.get())) {
            Vector<Binding> before = bindings;
            Option<Lookup> found = follow(shared.get().code());
            if (found.isDefined()) {
                return found;
            }
            bindings = before;
        }
        if (code instanceof Code.Apply apply
                && !apply.state().recursion().isRecursive()
                && apply.state().plugs().isEmpty()
                && (!mayFail
                        || !Faults.mayArise(apply.argument())
                        || outside(apply.argument()).isDefined())) {
            int parent = apply.argument() instanceof Code.Bound bound ? depth() - bound.hops() : Binding.NO_PARENT;
            bindings = bindings.append(new Binding(parent, outside(apply.argument()), Option.none()));
            return follow(apply.state().body());
        }
        return Option.none();
    }

    /** A path such as {@code items.[].id} has a state for each step. All of them name what is outside in the same way. */
    private Option<Lookup> further(State next) {
        if (states.contains(next) || !next.plugs().isEmpty()) {
            return Option.none();
        }
        return new Joins(mayFail, states.prepend(next))
                .follow(next.body())
                .map(rest -> new Lookup(rest.path().prepend(bindings.head().label), rest.keys(), rest.compared()));
    }

    /** The one graph of this frame that each exit is, or loops over. Where that is empty, so are they all. */
    private static Option<Cell> sharedSource(List<Code> exits) {
        List<Option<Cell>> sources = exits.map(Joins::sourceOf).distinct();
        return sources.size() == 1 ? sources.head() : Option.none();
    }

    private static Option<Cell> sourceOf(Code code) {
        if (code instanceof Code.Apply apply && apply.state().plugs().isEmpty()) {
            return sourceOf(apply.argument());
        }
        return code instanceof Code.Shared shared && shared.hops() == 0 ? Option.some(shared.cell()) : Option.none();
    }

    /** What a choice may lead to, other than nothing. The labels of {@code (a|b)} lead to one shared graph. */
    private static List<Code> exits(Code code) {
        if (code instanceof Code.Branch branch && !Faults.mayArise(branch.guard())) {
            return exits(branch.then()).appendAll(exits(branch.otherwise()));
        }
        return code instanceof Code.Empty ? List.empty() : List.of(code);
    }

    private static List<Guard> conjuncts(Guard guard) {
        return guard instanceof Guard.And and
                ? conjuncts(and.left()).appendAll(conjuncts(and.right()))
                : List.of(guard);
    }

    private Option<Lookup> learn(Guard guard) {
        if (guard instanceof Guard.Is is && is.operand() instanceof LabelCode.Bound bound && bound.hops() <= depth()) {
            bindings = bindings.update(
                    depth() - bound.hops(), old -> new Binding(old.parent, old.outside, Option.some(is.constant())));
        } else if (guard instanceof Guard.Compare compare && compare.relation() == Relation.EQUAL) {
            return join(compare.left(), compare.right()).orElse(() -> join(compare.right(), compare.left()));
        } else if (guard instanceof Guard.Or or) {
            return aside(() -> learn(or.left()))
                    .flatMap(left -> aside(() -> learn(or.right())).flatMap(right -> either(left, right)));
        } else if (guard instanceof Guard.Bisimilar test && test.left().size() == 1) {
            Code left = test.left().get(0);
            Code right = test.right().get(0);
            return join(left, right).orElse(() -> join(right, left));
        } else if (guard instanceof Guard.Not not
                && not.operand() instanceof Guard.IsEmpty isEmpty
                && isEmpty.roots().size() == 1) {
            return aside(() -> follow(isEmpty.roots().get(0)));
        }
        return Option.none();
    }

    /** What is bound or learnt on a side way does not hold after it. */
    private Option<Lookup> aside(Supplier<Option<Lookup>> way) {
        Vector<Binding> before = bindings;
        Option<Lookup> found = way.get();
        bindings = before;
        return found;
    }

    private static Option<Lookup> either(Lookup left, Lookup right) {
        return Option.when(
                left.path().equals(right.path()) && left.compared() == right.compared(),
                () -> new Lookup(left.path(), new Lookup.Both(left.keys(), right.keys()), left.compared()));
    }

    private Option<Lookup> join(LabelCode inner, LabelCode outer) {
        // A constant is no join: the edges that hold it are the same each time, and a label is quicker to find.
        if (!(inner instanceof LabelCode.Bound own) || outer instanceof LabelCode.Constant) {
            return Option.none();
        }
        Option<Lookup.Keys> keys = outside(outer, 0)
                .<Lookup.Keys>map(label -> new Lookup.Values(List.of(label)))
                .orElse(() -> beside(outer));
        return lookup(own.hops(), keys, Lookup.Compared.LABEL);
    }

    private Option<Lookup.Keys> beside(LabelCode label) {
        if (label instanceof LabelCode.Call call
                && call.function().equals(Conversion.SYMBOL)
                && call.operands().head() instanceof LabelCode.Bound text) {
            return beside(text.hops()).map(Lookup.AsKeys::new);
        }
        return label instanceof LabelCode.Bound bound ? Option.narrow(beside(bound.hops())) : Option.none();
    }

    private Option<Lookup> join(Code inner, Code outer) {
        if (!(inner instanceof Code.Bound own)) {
            return Option.none();
        }
        Option<Lookup.Keys> keys = outside(outer)
                .<Lookup.Keys>map(graph -> new Lookup.Below(graph, List.empty()))
                .orElse(() -> outer instanceof Code.Bound other ? beside(other.hops()) : Option.none());
        return lookup(own.hops(), keys, Lookup.Compared.TARGET);
    }

    /** Only if the edge that was bound so many frames out lies below the body's own. */
    private Option<Lookup> lookup(int hops, Option<Lookup.Keys> keys, Lookup.Compared compared) {
        List<Integer> below = wayTo(hops);
        return keys.filter(unused -> below.startsWith(List.of(0)))
                .map(known -> new Lookup(labelsOf(below), known, compared));
    }

    /** The keys that an edge bound on the way can give, if it lies below a graph from outside. */
    private Option<Lookup.Below> beside(int hops) {
        List<Integer> way = wayTo(hops);
        return bindings.get(way.head()).outside.map(start -> new Lookup.Below(start, labelsOf(way)));
    }

    /** The bindings that lead down to one; none if it is from outside the body. */
    private List<Integer> wayTo(int hops) {
        List<Integer> way = List.empty();
        for (int at = depth() - hops; at >= 0; at = bindings.get(at).parent) {
            way = way.prepend(at);
        }
        return way;
    }

    private List<Option<LabelCode.Constant>> labelsOf(List<Integer> way) {
        return way.map(at -> bindings.get(at).label);
    }

    /** The same graph, as the frame that applies the {@code rec} names it. */
    private Option<Code> outside(Code code) {
        if (code instanceof Code.Bound bound && bound.hops() > depth()) {
            return Option.some(new Code.Bound(bound.id(), bound.hops() - bindings.size()));
        } else if (code instanceof Code.Shared shared && shared.hops() > depth()) {
            return Option.some(new Code.Shared(shared.id(), shared.hops() - bindings.size(), shared.cell()));
        }
        return Option.when(
                code instanceof Code.SourceRoot || code instanceof Code.Document || code instanceof Code.Match, code);
    }

    /** Likewise for a label that is written so many frames out. One that an {@code llet} on the way names is spelled out. */
    private Option<LabelCode> outside(LabelCode label, int out) {
        return label.match(
                Option::some,
                bound -> Option.when(
                        out + bound.hops() > depth(), () -> new LabelCode.Bound(out + bound.hops() - bindings.size())),
                shared -> out + shared.hops() > depth()
                        ? Option.some(new LabelCode.Shared(
                                out + shared.hops() - bindings.size(), shared.slot(), shared.value()))
                        : outside(shared.value(), out + shared.hops()),
                call -> Option.traverse(call.operands(), operand -> outside(operand, out))
                        .map(operands -> new LabelCode.Call(call.function(), operands.toList(), call.span())));
    }

    private int depth() {
        return bindings.size() - 1;
    }
}
