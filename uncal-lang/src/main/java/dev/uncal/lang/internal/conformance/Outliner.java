package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.conformance.OutlineScope.Binding;
import dev.uncal.lang.internal.conformance.OutlineScope.Candidates;
import dev.uncal.lang.internal.conformance.OutlineScope.Delayed;
import dev.uncal.lang.internal.conformance.OutlineScope.Fixed;
import dev.uncal.lang.internal.conformance.OutlineScope.Given;
import dev.uncal.lang.internal.conformance.OutlineScope.OfRec;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.FreeVariables;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Runs a program on outlines. A {@code rec} takes all the edges of some nodes at once, and goes on with all their targets,
 * as in the subset construction. A construct that is not listed here gives anything.
 */
final class Outliner {
    /** In expressions and edges looked at. */
    private static final int MOST_WORK = 3_000_000;

    /** The run would take too long. */
    static final class TooMuchWork extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooMuchWork() {
            super(null, null, false, false);
        }
    }

    /** What is plugged into an output marker. It is told what is known where the marker stands. */
    private interface Holes {
        Holes NONE = (marker, scope) -> new Outline();

        Outline at(Marker marker, OutlineScope scope);
    }

    private record Hub(int rec, OutlineScope around, Marker marker, Candidates edges) {}

    private record LetUse(Delayed let, Marker marker, Map<Integer, Candidates> edges) {}

    private final Sightings sightings;
    private final boolean splitsTargets;
    private final OutlineConditions conditions;
    private final Types types = new Types();
    private final FreeVariables freeVariables = new FreeVariables();
    private final IdentityHashMap<Expr, Set<Name>> free = new IdentityHashMap<>();
    private final IdentityHashMap<Expr.Rec, Integer> numbers = new IdentityHashMap<>();
    private final HashMap<Hub, Outline> hubs = new HashMap<>();
    private final HashMap<LetUse, Outline> lets = new HashMap<>();
    private int work;

    /** @param splitsTargets whether to find out which of a variable's graphs a pattern matches, which is exact but dear */
    Outliner(Sightings sightings, boolean splitsTargets) {
        this.sightings = sightings;
        this.splitsTargets = splitsTargets;
        conditions = new OutlineConditions(this, sightings);
    }

    /** The union of all roots of an expression. */
    Outline whole(Expr expr, OutlineScope scope) {
        return Outline.union(types.of(expr).inputs().toList().map(root -> outline(expr, root, scope, Holes.NONE)));
    }

    void spend(int amount) {
        work += amount;
        if (work > MOST_WORK) {
            throw new TooMuchWork();
        }
    }

    /** One root of an expression. If the expression has no outputs, all that the result reaches is filled in. */
    private Outline outline(Expr expr, Marker root, OutlineScope scope, Holes holes) {
        spend(1);
        if (expr instanceof Expr.Leaf || !types.of(expr).inputs().contains(root)) {
            return new Outline();
        } else if (expr instanceof Expr.Output output) {
            return holes.at(output.marker(), scope);
        } else if (expr instanceof Expr.Edge edge) {
            return edge(edge, scope, holes);
        } else if (expr instanceof Expr.Var variable) {
            return variable(variable, root, scope, holes);
        } else if (expr instanceof Expr.Union union) {
            return Outline.union(union.operands().map(operand -> outline(operand, root, scope, holes)));
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return Outline.union(disjoint.operands().map(operand -> outline(operand, root, scope, holes)));
        } else if (expr instanceof Expr.Input input) {
            return Outline.union(types.of(input.body())
                    .inputs()
                    .toList()
                    .filter(inner -> input.marker().times(inner).equals(root))
                    .map(inner -> outline(input.body(), inner, scope, holes)));
        } else if (expr instanceof Expr.If choice) {
            OutlineConditions.Branches branches = conditions.decide(choice.condition(), scope);
            return Outline.union(branches.then()
                    .toList()
                    .map(there -> outline(choice.then(), root, there, holes))
                    .appendAll(branches.otherwise().map(there -> outline(choice.otherwise(), root, there, holes))));
        } else if (expr instanceof Expr.Let let) {
            Binding value = let.value() instanceof Expr.Var alias
                    ? scope.binding(alias.name())
                    : new Delayed(let.value(), scope.names(), scope.recsOf(freeIn(let.value())));
            return outline(let.body(), root, scope.with(let.name(), value), holes);
        } else if (expr instanceof Expr.LabelLet let) {
            return outline(let.body(), root, scope.with(let.name(), bindingOf(let.value(), scope)), holes);
        } else if (expr instanceof Expr.Append append) {
            return outline(append.upper(), root, scope, rootsOf(append.lower(), scope, self -> holes));
        } else if (expr instanceof Expr.Cycle cycle) {
            Set<Marker> own = types.of(cycle.body()).inputs();
            return rootsOf(
                            cycle.body(),
                            scope,
                            self -> (marker, there) -> (own.contains(marker) ? self : holes).at(marker, there))
                    .at(root, scope);
        } else if (expr instanceof Expr.Rec rec) {
            return types.of(rec).outputs().isEmpty() ? rec(rec, root, scope) : recOverHoles(rec, scope, holes);
        } else if (expr instanceof Expr.Primitive primitive) {
            return primitive(primitive.function(), whole(primitive.body(), scope));
        }
        return anything(expr, scope, holes);
    }

    static Binding bindingOf(LabelExpr label, OutlineScope scope) {
        return label.match(
                constant -> new Fixed(new PossibleLabel.Known(constant.value())),
                variable -> scope.binding(variable.name()),
                call -> new Fixed(new PossibleLabel.Unknown()));
    }

    private Outline anything(Expr expr, OutlineScope scope, Holes holes) {
        return Outline.union(types.of(expr)
                .outputs()
                .toList()
                .map(marker -> holes.at(marker, scope))
                .prepend(Outline.ANYTHING));
    }

    /** The roots of an expression, each outlined once, when it is first asked for. */
    private Holes rootsOf(Expr expr, OutlineScope scope, UnaryOperator<Holes> itsHoles) {
        HashMap<Marker, Outline> roots = new HashMap<>();
        return new Holes() {
            @Override
            public Outline at(Marker marker, OutlineScope unused) {
                return once(roots, marker, () -> outline(expr, marker, scope, itsHoles.apply(this)));
            }
        };
    }

    /** The node is on record before it is filled, so a cycle finds it. */
    private static <K> Outline once(java.util.Map<K, Outline> made, K key, Supplier<Outline> content) {
        Outline node = made.get(key);
        if (node == null) {
            node = new Outline();
            made.put(key, node);
            node.shortcuts.add(content.get());
        }
        return node;
    }

    private Outline edge(Expr.Edge edge, OutlineScope scope, Holes holes) {
        Outline node = new Outline();
        Option<Span> place = Option.some(edge.label().span());
        Binding label = bindingOf(edge.label(), scope);
        if (label instanceof OfRec of) {
            for (OutlineScope one : scope.split(of.rec(), Outline.Arc::label)) {
                Outline.Arc copied = one.candidates(of.rec()).arcs.head();
                Outline target = outline(edge.target(), Marker.DEFAULT, one, holes);
                node.arcs.add(new Outline.Arc(copied.label(), target, copied.usage(), place));
            }
            return node;
        }
        PossibleLabel fixed = ((Fixed) label).label();
        Outline target = outline(edge.target(), Marker.DEFAULT, scope, holes);
        if (fixed.known().contains(Label.EPSILON)) {
            return target;
        }
        node.arcs.add(new Outline.Arc(fixed, target, SchemaNode.Usage.PLAIN, place));
        return node;
    }

    private Outline variable(Expr.Var variable, Marker root, OutlineScope scope, Holes holes) {
        Binding binding = scope.binding(variable.name());
        boolean isClosed = variable.type().outputs().isEmpty();
        if (binding instanceof Delayed let) {
            OutlineScope there = new OutlineScope(let.names, scope.edges());
            Supplier<Outline> value = () -> outline(let.value, root, there, holes);
            return isClosed
                    ? once(lets, new LetUse(let, root, scope.edges().filterKeys(let.recs()::contains)), value)
                    : value.get();
        } else if (!isClosed) {
            return anything(variable, scope, holes);
        }
        Outline copy = binding instanceof OfRec of
                ? scope.candidates(of.rec()).targets()
                : Outline.union(List.of(((Given) binding).graph()));
        spend(copy.shortcuts.size());
        copy.copiedAt = Option.some(variable.span());
        return copy;
    }

    private Outline rec(Expr.Rec rec, Marker root, OutlineScope scope) {
        Set<Name> needed = freeIn(rec.body()).remove(rec.label()).remove(rec.graph());
        List<OutlineScope> cases = List.of(scope);
        if (splitsTargets) {
            for (int shared : scope.recsOf(freeIn(rec.argument())).intersect(scope.recsOf(needed))) {
                cases = cases.flatMap(one -> one.split(shared, Outline.Arc::target));
                spend(cases.size());
            }
        }
        Outline result = new Outline();
        for (OutlineScope one : cases) {
            for (Marker entry : types.of(rec.argument()).inputs()) {
                for (Marker state : types.of(rec.body()).inputs()) {
                    if (entry.times(state).equals(root)) {
                        Outline argument = outline(rec.argument(), entry, one, Holes.NONE);
                        result.shortcuts.add(hub(rec, state, sightings.start(rec, argument), one.restrictedTo(needed)));
                    }
                }
            }
        }
        return result;
    }

    /** What the body gives, at one of its markers, on the edges of a node. */
    private Outline hub(Expr.Rec rec, Marker state, Outline node, OutlineScope around) {
        List<Outline.Arc> arcs = Outline.arcsOf(List.of(node));
        spend(arcs.size());
        if (arcs.isEmpty()) {
            return new Outline();
        }
        int number = numberOf(rec);
        Candidates edges = new Candidates(arcs, node);
        Holes deeper = (next, there) -> hub(rec, next, there.candidates(number).targets(), around);
        return once(
                hubs,
                new Hub(number, around, state, edges),
                () -> outline(rec.body(), state, around.inBody(rec, number, edges), deeper));
    }

    /** Holes in the argument are rare, so the parts are visited only for the paths in them. */
    private Outline recOverHoles(Expr.Rec rec, OutlineScope scope, Holes holes) {
        whole(rec.argument(), scope);
        sightings.start(rec, Outline.ANYTHING);
        whole(rec.body(), scope.inBody(rec, numberOf(rec), Candidates.ANY));
        return anything(rec, scope, holes);
    }

    private Outline primitive(EdgeFunction function, Outline operand) {
        if (function instanceof EdgeFunction.Sort) {
            List<Outline> rows = Outline.arcsOf(List.of(operand)).map(Outline.Arc::target);
            return Outline.union(rows.flatMap(row -> Outline.closure(List.of(row)))
                    .flatMap(row -> row.arcs)
                    .filter(arc -> arc.label().mayEqual(EdgeFunction.Sort.VALUE))
                    .map(Outline.Arc::target));
        } else if (function instanceof EdgeFunction.Element element) {
            sightings.noteArrays();
            if (element.part() != EdgeFunction.Part.ELEMENT) {
                return operand;
            }
            Outline elements = new Outline();
            Outline.arcsOf(List.of(operand))
                    .filter(arc -> arc.label().mayEqual(Label.ELEMENT))
                    .forEach(elements.arcs::add);
            return elements;
        }
        return function instanceof EdgeFunction.Distinct || function instanceof EdgeFunction.Limit
                ? operand
                : Outline.ANYTHING;
    }

    private int numberOf(Expr.Rec rec) {
        return numbers.computeIfAbsent(rec, unseen -> numbers.size());
    }

    private Set<Name> freeIn(Expr expr) {
        return free.computeIfAbsent(expr, freeVariables::in);
    }
}
