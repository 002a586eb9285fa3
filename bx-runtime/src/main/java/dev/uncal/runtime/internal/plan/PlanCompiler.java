package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.typing.Types;
import dev.uncal.optimizer.internal.cost.Invariants;
import dev.uncal.optimizer.internal.cost.Unrolled;
import io.vavr.Tuple;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Compiles each expression once, to one {@link Code} per input marker. */
final class PlanCompiler {
    private final Types types = new Types();
    private final ArrayList<Maker> makers = new ArrayList<>();
    private final ArrayList<Recursion> recursions = new ArrayList<>();
    private final GuardCompiler guards = new GuardCompiler(this::inspected);
    private final Code empty = add(Code.Empty::new);
    private final SlotScope.Outputs kept = (marker, depth) -> add(id -> new Code.Mark(id, marker));

    private final Code source = add(Code.SourceRoot::new);
    private final SlotScope top = new SlotScope(
            0,
            List.of(new Slots()),
            HashMap.of(Name.DB, depth -> rooted(source)),
            HashMap.empty(),
            HashMap.empty(),
            kept);
    private final Invariants invariants = new Invariants(types);
    private final Plan.Purpose purpose;

    /** How many conditions enclose what is being compiled. */
    private int conditions;

    /** How many arguments and {@code let} values do. */
    private int operands;

    /** Where the expressions that are met are noted, if a trace wants them. */
    private @Nullable ArrayList<Site> sites;

    PlanCompiler(Plan.Purpose purpose) {
        this.purpose = purpose;
    }

    Plan plan(Expr program) {
        return finish(compile(program, top));
    }

    Probe.Probed probedPlan(Expr program) {
        ArrayList<Site> whole = new ArrayList<>();
        sites = whole;
        SortedMap<Marker, Code> roots = compile(program, top);
        sites = null;
        Probe probe = probe(whole.get(0), false);
        return new Probe.Probed(finish(roots), probe);
    }

    private Plan finish(SortedMap<Marker, Code> roots) {
        return new Plan(
                roots, makers, recursions, guards.constants(), top.slots().count());
    }

    private Probe probe(Site site, boolean isPartOfStage) {
        Expr expr = site.expr();
        boolean isStage = Probe.isStage(expr);
        return new Probe(
                expr,
                isStage || isPartOfStage ? value(expr, site.scope()) : TreeMap.empty(),
                List.ofAll(site.parts()).map(part -> probe(part, isStage)),
                Option.when(expr instanceof Expr.Rec, () -> recursions.get(site.firstRecursion())),
                expr instanceof Expr.If choice
                        ? Option.some(guards.guard(choice.condition(), site.scope()))
                        : Option.none());
    }

    private SortedMap<Marker, Code> compile(Expr expr, SlotScope scope) {
        ArrayList<Site> siblings = sites;
        if (siblings == null) {
            return translate(expr, scope);
        }
        sites = new ArrayList<>();
        siblings.add(new Site(expr, scope, recursions.size(), sites));
        SortedMap<Marker, Code> codes = translate(expr, scope);
        sites = siblings;
        return codes;
    }

    private SortedMap<Marker, Code> translate(Expr expr, SlotScope scope) {
        if (expr instanceof Expr.Leaf) {
            return rooted(empty);
        } else if (expr instanceof Expr.Nothing) {
            return TreeMap.empty();
        } else if (expr instanceof Expr.Output output) {
            return rooted(scope.follow(output.marker()));
        } else if (expr instanceof Expr.Edge edge) {
            LabelCode label = guards.label(edge.label(), scope);
            Code target = root(operands == 0 ? once(edge.target(), scope) : compile(edge.target(), scope));
            return rooted(add(id ->
                    new Code.Edge(id, label, target, edge.span(), edge.target().span())));
        } else if (expr instanceof Expr.Input input) {
            return TreeMap.ofEntries(compile(input.body(), scope).toList().map(in -> in.map1(input.marker()::times)));
        } else if (expr instanceof Expr.Union union) {
            return union(union.operands().map(operand -> compile(operand, scope)));
        } else if (expr instanceof Expr.Disjoint disjoint) {
            return TreeMap.ofEntries(disjoint.operands().flatMap(operand -> compile(operand, scope)));
        } else if (expr instanceof Expr.Append append) {
            return append(append, scope);
        } else if (expr instanceof Expr.Cycle cycle) {
            return cycle(cycle, scope);
        } else if (expr instanceof Expr.If choice) {
            return branch(choice, scope);
        } else if (expr instanceof Expr.Let let) {
            SortedMap<Marker, Cell> cells = cells(operand(let.value(), let.body(), scope), scope, true);
            SlotScope.Graphs variable = depth -> cells.mapValues(cell -> shared(cell, depth - scope.depth()));
            return compile(let.body(), scope.withGraph(let.name(), variable));
        } else if (expr instanceof Expr.LabelLet let) {
            return compile(let.body(), scope.withLabel(let.name(), guards.variable(let.value(), scope)));
        } else if (expr instanceof Expr.Rec rec) {
            return rec(rec, scope, types.of(rec).inputs().size() == 1);
        } else if (expr instanceof Expr.Var variable) {
            return variable(variable, scope);
        } else if (expr instanceof Expr.Doc doc) {
            return rooted(document(doc));
        } else if (expr instanceof Expr.Match match) {
            Option<Code.Document> searched = match.document().map(this::document);
            return rooted(add(id -> new Code.Match(id, match.file(), match.pattern(), searched, match.span())));
        }
        Expr.Primitive primitive = (Expr.Primitive) expr;
        Code body = root(value(primitive.body(), scope));
        Option<BodyInputs> inputs = Option.when(
                primitive.function() instanceof EdgeFunction.Aggregate, () -> BodyInputs.of(primitive.body(), scope));
        return rooted(add(id -> new Code.Primitive(id, primitive.function(), body, inputs, primitive.span())));
    }

    private Code.Document document(Expr.Doc doc) {
        return add(id -> new Code.Document(id, doc.file(), doc.span()));
    }

    /** A graph that is looked at or stored, so that its output markers stay on it. */
    private SortedMap<Marker, Code> value(Expr expr, SlotScope scope) {
        return compile(expr, scope.withOutputs(kept));
    }

    /** A graph that {@code user} takes apart, or names by a variable. */
    private SortedMap<Marker, Code> operand(Expr expr, Expr user, SlotScope scope) {
        operands++;
        SortedMap<Marker, Code> codes = scope.isTopLevel() || Invariants.splicesVariable(user)
                ? value(expr, scope)
                : once(expr, scope.withOutputs(kept));
        operands--;
        return codes;
    }

    private SortedMap<Marker, Code> inspected(Expr expr, SlotScope scope) {
        conditions++;
        SortedMap<Marker, Code> codes = once(expr, scope.withOutputs(kept));
        conditions--;
        return codes;
    }

    /** Compiles the expression outside the loops that it does not depend on. */
    private SortedMap<Marker, Code> once(Expr expr, SlotScope scope) {
        Option<SlotScope> home = purpose == Plan.Purpose.TRACE
                ? Option.none()
                : invariants.homeOf(expr, scope.depth(), scope::depthOf).map(scope::outerAt);
        return home.fold(
                () -> compile(expr, scope),
                outer -> cells(value(expr, outer), outer, false)
                        .mapValues(cell -> shared(cell, scope.depth() - outer.depth())));
    }

    private SortedMap<Marker, Code> union(List<SortedMap<Marker, Code>> operands) {
        return operands.head().keySet().toSortedMap(marker -> marker, marker -> {
            java.util.List<Code> parts =
                    operands.map(operand -> operand.get(marker).get()).toJavaList();
            return add(id -> new Code.Union(id, parts));
        });
    }

    private SortedMap<Marker, Code> branch(Expr.If choice, SlotScope scope) {
        Guard guard = guards.guard(choice.condition(), scope);
        SortedMap<Marker, Code> then = compile(choice.then(), scope);
        SortedMap<Marker, Code> otherwise = compile(choice.otherwise(), scope);
        return then.keySet().toSortedMap(marker -> marker, marker -> {
            if (then.get(marker).get() instanceof Code.Empty
                    && otherwise.get(marker).get() instanceof Code.Empty) {
                return empty;
            }
            Span condition = choice.condition().span();
            Name.Role tested = roleTestedBy(choice);
            Code first = tested == Name.Role.FIRST
                    ? shortcut(then.get(marker).get(), choice.then().span(), scope)
                    : then.get(marker).get();
            return add(id ->
                    new Code.Branch(id, guard, first, otherwise.get(marker).get(), condition, tested));
        });
    }

    private Name.Role roleTestedBy(Expr.If choice) {
        return purpose == Plan.Purpose.PUT
                        && choice.condition() instanceof Condition.IsEmpty test
                        && test.graph() instanceof Expr.Var variable
                ? variable.name().role()
                : Name.Role.PLAIN;
    }

    private Code shortcut(Code target, Span span, SlotScope scope) {
        LabelCode epsilon = guards.label(new LabelExpr.Constant(Label.EPSILON, span), scope);
        return add(id -> new Code.Edge(id, epsilon, target, span, span));
    }

    private SortedMap<Marker, Code> append(Expr.Append append, SlotScope scope) {
        if (purpose == Plan.Purpose.GET
                && append.upper() instanceof Expr.Output entry
                && append.lower() instanceof Expr.Rec rec) {
            return rooted(rec(rec, scope, true).getOrElse(entry.marker(), empty));
        }
        if (purpose == Plan.Purpose.GET && types.of(append.upper()).outputs().isEmpty()) {
            return compile(append.upper(), scope);
        }
        SortedMap<Marker, Cell> lower = cells(compile(append.lower(), scope), scope, false);
        return compile(append.upper(), scope.withOutputs(into(lower, scope, (marker, depth) -> empty)));
    }

    private SortedMap<Marker, Code> cycle(Expr.Cycle cycle, SlotScope scope) {
        SortedMap<Marker, Cell> cells = types.of(cycle)
                .inputs()
                .toSortedMap(marker -> marker, marker -> new Cell(scope.slots().reserve(), false));
        compile(cycle.body(), scope.withOutputs(into(cells, scope, scope.outputs())))
                .forEach((marker, code) -> cells.get(marker).get().define(code));
        return cells.mapValues(cell -> shared(cell, 0));
    }

    private SlotScope.Outputs into(Map<Marker, Cell> cells, SlotScope owner, SlotScope.Outputs others) {
        return (marker, depth) -> cells.containsKey(marker)
                ? shared(cells.get(marker).get(), depth - owner.depth())
                : others.follow(marker, depth);
    }

    private SortedMap<Marker, Code> rec(Expr.Rec rec, SlotScope scope, boolean hasOneEntry) {
        Option<Expr.Rec> composition = purpose == Plan.Purpose.GET ? Unrolled.asComposition(rec, types) : Option.none();
        if (composition.isDefined()) {
            return rec(composition.get(), scope, hasOneEntry);
        }
        MarkerType bodyType = types.of(rec.body());
        Recursion recursion = new Recursion(recursions.size(), rec, bodyType, scope.isTopLevel());
        recursions.add(recursion);
        SortedMap<Marker, State> states = bodyType.inputs()
                .toList()
                .zipWithIndex()
                .toSortedMap(z -> z._1, z -> add(id -> new State(id, z._2, recursion)));
        int bodyDepth = scope.depth() + 1;
        SlotScope inside = scope.inside(recursion)
                .withLabel(rec.label(), depth -> new LabelCode.Bound(depth - bodyDepth))
                .withGraph(rec.graph(), depth -> rooted(add(id -> new Code.Bound(id, depth - bodyDepth))))
                .withOutputs((z, depth) -> {
                    recursion.countCall();
                    return add(id -> new Code.Recurse(
                            id, depth - bodyDepth, states.get(z).get()));
                });
        SortedSet<Marker> holes = types.of(rec.argument()).outputs();
        compile(rec.body(), inside)
                .forEach((z, body) ->
                        states.get(z).get().define(body, holes.toMap(y -> y, y -> scope.follow(y.times(z)))));
        // A condition in a loop may need only the start of a search, which hubs give it.
        if (purpose == Plan.Purpose.GET && hasOneEntry && (conditions == 0 || scope.isTopLevel())) {
            recursion.searchIfPossible(states.values());
        }
        if (rec.argument() instanceof Expr.If rows && roleTestedBy(rows) == Name.Role.MATCHES) {
            recursion.makeOptional(root(value(rows.otherwise(), scope)));
        }
        boolean isSoleEntry = recursion.isSearch()
                || (!recursion.isRecursive()
                        && types.of(rec.argument()).inputs().size() == 1);
        return TreeMap.ofEntries(operand(rec.argument(), rec.body(), scope)
                .toList()
                .flatMap(x -> states.toList().map(z -> Tuple.of(x._1.times(z._1), apply(z._2, x._2, isSoleEntry)))));
    }

    /**
     * Fusion leaves loops with nothing to do, which need not run. It also leaves loops over a choice. The guard then goes
     * first, where {@link Cases} and {@link Joins} can see it.
     */
    private Code apply(State state, Code argument, boolean isSoleEntry) {
        if (state.body() instanceof Code.Empty && state.plugs().isEmpty()) {
            return empty;
        } else if (purpose == Plan.Purpose.GET && argument instanceof Code.Empty) {
            return empty;
        } else if (purpose == Plan.Purpose.GET && argument instanceof Code.Branch choice) {
            Code then = apply(state, choice.then(), isSoleEntry);
            Code otherwise = apply(state, choice.otherwise(), isSoleEntry);
            return add(id -> new Code.Branch(id, choice.guard(), then, otherwise, choice.condition(), choice.tested()));
        }
        return add(id -> new Code.Apply(id, state, argument, isSoleEntry));
    }

    /** A graph without output markers is shared; one with them is copied, since each use plugs them its own way. */
    private SortedMap<Marker, Code> variable(Expr.Var variable, SlotScope scope) {
        SortedMap<Marker, Code> original =
                scope.graphs().get(variable.name()).get().at(scope.depth());
        if (variable.type().outputs().isEmpty() || scope.outputs().equals(kept)) {
            return original;
        }
        Map<Marker, Code> plugs = variable.type().outputs().toMap(marker -> marker, scope::follow);
        return original.mapValues(code -> add(id -> new Code.Copy(id, code, plugs, scope.isTopLevel())));
    }

    private static SortedMap<Marker, Cell> cells(
            SortedMap<Marker, Code> definitions, SlotScope scope, boolean variable) {
        return definitions.mapValues(code -> {
            Cell cell = new Cell(scope.slots().reserve(), variable);
            cell.define(code);
            return cell;
        });
    }

    private Code shared(Cell cell, int hops) {
        return add(id -> new Code.Shared(id, hops, cell));
    }

    private <M extends Maker> M add(IntFunction<M> numbered) {
        M maker = numbered.apply(makers.size());
        makers.add(maker);
        return maker;
    }

    private static SortedMap<Marker, Code> rooted(Code code) {
        return TreeMap.of(Marker.DEFAULT, code);
    }

    private static Code root(SortedMap<Marker, Code> codes) {
        return codes.get(Marker.DEFAULT).get();
    }
}
