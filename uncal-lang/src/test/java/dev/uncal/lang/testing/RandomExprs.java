package dev.uncal.lang.testing;

import static dev.uncal.lang.testing.MarkerSets.NONE;
import static dev.uncal.lang.testing.MarkerSets.ROOT;
import static dev.uncal.lang.testing.RandomLabels.SPAN;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.EdgeFunction;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import java.util.Random;
import java.util.function.BiFunction;

/** Grows an expression from the type that it must have, so that none is ever ill-typed. */
final class RandomExprs {
    // So few names that they often shadow each other.
    private static final List<Name> LABEL_NAMES = List.of("l", "l", "k").map(Name::of);
    private static final List<Name> GRAPH_NAMES =
            List.of("g", "g", "g", "h", "h", "db").map(Name::of);

    private final Random random;
    private final RandomLabels labels;

    /** An expression with the outputs that inference finds for it. */
    private record Typed(Expr expr, SortedSet<Marker> outputs) {}

    /** The inputs to have, the outputs allowed, the variables (innermost first), and how much deeper to nest. */
    private record Goal(
            SortedSet<Marker> inputs, SortedSet<Marker> outputs, List<Expr.Var> graphs, List<Name> labels, int depth) {
        Goal part(SortedSet<Marker> partInputs, SortedSet<Marker> partOutputs) {
            return new Goal(partInputs, partOutputs, graphs, labels, depth - 1);
        }

        Goal part() {
            return part(inputs, outputs);
        }

        /** For a part that brings the inputs nearer to {@code &}, and so needs no other reason to end. */
        Goal withInputs(SortedSet<Marker> fewer) {
            return new Goal(fewer, outputs, graphs, labels, depth);
        }

        Goal withGraph(Name name, MarkerType type) {
            List<Expr.Var> visible = graphs.filter(variable -> !variable.name().equals(name));
            return new Goal(inputs, outputs, visible.prepend(new Expr.Var(name, type, SPAN)), labels, depth);
        }

        Goal withLabel(Name name) {
            return new Goal(inputs, outputs, graphs, labels.prepend(name), depth);
        }
    }

    RandomExprs(Random random, boolean fallible) {
        this.random = random;
        labels = new RandomLabels(random, fallible);
    }

    Expr program(MarkerType type) {
        List<Expr.Var> source = List.of(new Expr.Var(Name.DB, SPAN));
        Goal goal = new Goal(type.inputs(), type.outputs(), source, List.empty(), 3 + random.nextInt(2));
        return (switch (random.nextInt(4)) {
                    case 0 -> any(goal);
                    case 1 -> append(goal);
                    default -> recursion(goal);
                })
                .expr();
    }

    private Typed any(Goal goal) {
        if (goal.depth() <= 0) {
            return constructor(goal);
        }
        return switch (random.nextInt(20)) {
            case 0, 1, 2 -> recursion(goal);
            case 3, 4 -> union(goal);
            case 5, 6, 7 -> choice(condition(goal.part()), any(goal.part()), any(goal.part()));
            case 8, 9 -> append(goal);
            case 10 -> cycle(goal);
            case 11 -> let(goal);
            case 12 -> labelLet(goal);
            case 13 -> goal.inputs().equals(ROOT) ? distinct(goal) : variable(goal);
            case 14 -> variable(goal);
            default -> constructor(goal);
        };
    }

    private Typed constructor(Goal goal) {
        SortedSet<Marker> inputs = goal.inputs();
        if (inputs.isEmpty()) {
            return new Typed(new Expr.Nothing(SPAN), NONE);
        }
        List<Marker> shared = inputs.toList().map(MarkerSets::prefixes).reduce(List::retainAll);
        if (shared.size() > 1 || random.nextInt(40) == 0) {
            Marker prefix = pick(shared.size() > 1 ? shared.tail() : shared);
            Typed body = any(goal.withInputs(inputs.map(marker -> MarkerSets.without(prefix, marker))));
            return new Typed(new Expr.Input(prefix, body.expr(), SPAN), body.outputs());
        }
        if (inputs.size() > 1 || random.nextInt(40) == 0) {
            List<SortedSet<Marker>> groups = inputs.toList().map(TreeSet::of);
            groups = groups.size() == 1 ? groups.append(NONE) : groups;
            return combine(
                    RandomGraphs.shuffled(random, groups).map(group -> any(goal.part(group, goal.outputs()))),
                    Expr.Disjoint::new);
        }
        if (goal.depth() < 0 || random.nextInt(5) == 0) {
            return atom(goal);
        }
        Typed target = random.nextBoolean() ? atom(goal.part()) : any(goal.part());
        if (goal.labels().nonEmpty() && random.nextInt(8) == 0) {
            RandomLabels.Guarded guarded = labels.guarded(goal.labels());
            return choice(guarded.guard(), edge(guarded.label(), target), any(goal.part()));
        }
        return edge(labels.next(goal.labels()), target);
    }

    private Typed atom(Goal goal) {
        if (goal.outputs().nonEmpty() && random.nextInt(3) > 0) {
            Marker marker = pick(goal.outputs().toList());
            return new Typed(new Expr.Output(marker, SPAN), TreeSet.of(marker));
        }
        return random.nextInt(3) == 0 ? new Typed(new Expr.Leaf(SPAN), NONE) : variable(goal);
    }

    /** A variable with the right inputs, if there is one. Outputs that the goal forbids are plugged. */
    private Typed variable(Goal goal) {
        List<Expr.Var> fitting =
                goal.graphs().filter(variable -> variable.type().inputs().equals(goal.inputs()));
        if (fitting.isEmpty()) {
            return goal.inputs().equals(ROOT) ? new Typed(new Expr.Leaf(SPAN), NONE) : constructor(goal);
        }
        Expr.Var variable = random.nextBoolean() ? fitting.head() : pick(fitting);
        SortedSet<Marker> outputs = variable.type().outputs();
        if (goal.outputs().containsAll(outputs)) {
            return new Typed(variable, outputs);
        }
        Typed lower = any(goal.part(goal.depth() < 0 ? NONE : outputs, goal.outputs()));
        return new Typed(new Expr.Append(variable, lower.expr(), SPAN), lower.outputs());
    }

    private Typed recursion(Goal goal) {
        SortedSet<Marker> markers = pick(MarkerSets.SIMPLE
                .appendAll(List.fill(goal.inputs().isEmpty() ? 0 : 2, goal.inputs()))
                .filter(z -> MarkerSets.times(MarkerSets.quotient(goal.inputs(), z), z)
                        .equals(goal.inputs())));
        Goal below =
                goal.part(MarkerSets.quotient(goal.inputs(), markers), MarkerSets.quotient(goal.outputs(), markers));
        Typed argument = switch (random.nextInt(below.outputs().isEmpty() ? 8 : 4)) {
            case 0, 1 -> any(below);
            case 2 -> below.depth() > 0 ? recursion(below) : constructor(below);
            case 3 -> random.nextBoolean() ? append(below) : cycle(below);
            case 4 -> below.depth() > 0 ? recursion(below) : variable(below);
            default -> variable(below);
        };
        Name label = pick(LABEL_NAMES);
        Name graph = pick(GRAPH_NAMES);
        Goal inside =
                goal.part(markers, markers).withLabel(label).withGraph(graph, MarkerType.rooted(argument.outputs()));
        return new Typed(
                new Expr.Rec(label, graph, any(inside).expr(), argument.expr(), SPAN),
                MarkerSets.times(argument.outputs(), markers));
    }

    /** Often a rec on either side: one is mutual recursion, the other a rec over an argument with holes. */
    private Typed append(Goal goal) {
        SortedSet<Marker> joints = MarkerSets.next(random);
        Goal above = goal.part(goal.inputs(), random.nextInt(3) == 0 ? joints.union(MarkerSets.next(random)) : joints);
        Goal below = goal.part(joints, goal.outputs());
        Typed upper = goal.depth() > 1 && random.nextInt(4) == 0 ? recursion(above) : any(above);
        Typed lower = goal.depth() > 1 && random.nextBoolean() ? recursion(below) : any(below);
        return new Typed(new Expr.Append(upper.expr(), lower.expr(), SPAN), lower.outputs());
    }

    private Typed cycle(Goal goal) {
        Typed body = any(goal.part(goal.inputs(), goal.outputs().union(goal.inputs())));
        return new Typed(new Expr.Cycle(body.expr(), SPAN), body.outputs().diff(goal.inputs()));
    }

    private Typed union(Goal goal) {
        return combine(List.fill(random.nextInt(4) == 0 ? 3 : 2, () -> any(goal.part())), Expr.Union::new);
    }

    private Typed let(Goal goal) {
        SortedSet<Marker> inputs = random.nextBoolean() ? ROOT : goal.inputs();
        Typed value = any(goal.part(inputs, random.nextBoolean() ? goal.outputs() : MarkerSets.next(random)));
        Name name = pick(GRAPH_NAMES);
        Typed body = any(goal.part().withGraph(name, new MarkerType(inputs, value.outputs())));
        return new Typed(new Expr.Let(name, value.expr(), body.expr(), SPAN), body.outputs());
    }

    private Typed labelLet(Goal goal) {
        Name name = pick(LABEL_NAMES);
        Typed body = any(goal.part().withLabel(name));
        return new Typed(new Expr.LabelLet(name, labels.next(goal.labels()), body.expr(), SPAN), body.outputs());
    }

    private Typed distinct(Goal goal) {
        return new Typed(
                new Expr.Primitive(
                        new EdgeFunction.Distinct(), any(goal.part(ROOT, NONE)).expr(), SPAN),
                NONE);
    }

    private Condition condition(Goal goal) {
        Goal tested = goal.part(ROOT, random.nextInt(4) == 0 ? goal.outputs() : NONE);
        return switch (random.nextInt(goal.depth() < 0 ? 13 : 16)) {
            case 0 -> new Condition.Constant(random.nextBoolean(), SPAN);
            case 1, 2 -> new Condition.IsEmpty(subject(random.nextInt(4) == 0 ? goal.part() : tested), SPAN);
            case 3 -> new Condition.Bisimilar(subject(tested), subject(tested), SPAN);
            case 13 -> new Condition.Not(condition(goal.part()), SPAN);
            case 14 -> new Condition.And(condition(goal.part()), condition(goal.part()), SPAN);
            case 15 -> new Condition.Or(condition(goal.part()), condition(goal.part()), SPAN);
            default -> labels.test(goal.labels());
        };
    }

    private Expr subject(Goal goal) {
        return (random.nextBoolean() ? variable(goal) : any(goal)).expr();
    }

    private static Typed edge(LabelExpr label, Typed target) {
        return new Typed(new Expr.Edge(label, target.expr(), SPAN), target.outputs());
    }

    private static Typed choice(Condition condition, Typed then, Typed otherwise) {
        return new Typed(
                new Expr.If(condition, then.expr(), otherwise.expr(), SPAN),
                then.outputs().union(otherwise.outputs()));
    }

    private static Typed combine(List<Typed> parts, BiFunction<List<Expr>, Span, Expr> constructor) {
        return new Typed(constructor.apply(parts.map(Typed::expr), SPAN), TreeSet.ofAll(parts.flatMap(Typed::outputs)));
    }

    private <T> T pick(Seq<T> choices) {
        return RandomGraphs.pick(random, choices);
    }
}
