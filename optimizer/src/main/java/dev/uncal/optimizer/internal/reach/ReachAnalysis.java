package dev.uncal.optimizer.internal.reach;

import dev.uncal.lang.format.Reach;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.internal.typing.Types;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.collection.TreeSet;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.function.Function;

/**
 * Infers the {@link Reach} of a program.
 *
 * <p>A {@code rec} over a node of the source makes one {@link Demand} for each of its markers. That needs an edge unless
 * the body, by tests of the label that cannot fail, comes to {@code {}}. Below the edge it needs what the body needs of
 * the edge's graph, and the demands of the markers that the body goes on with. {@code isempty} of a source node needs its
 * edges. Any other use of one, such as a copy, needs all below it, so a graph that the program built needs no tracking.
 * A construct that is not listed here needs all of the source.
 */
public final class ReachAnalysis {
    /** Bodies are visited once for each marker, which nesting multiplies. Past this, everything counts as reached. */
    private static final int MAX_VISITS = 200_000;

    /** An imagined edge that leads to the root, so that {@code $db} is like any other variable. */
    private final Demand entry = new Demand();

    private final Types types = new Types();
    private int visits;

    private ReachAnalysis() {}

    /** For a source without markers. */
    public static Reach of(TypedProgram program) {
        return DeepStack.call(() -> new ReachAnalysis().run(program.program().body()));
    }

    private Reach run(Expr body) {
        visitAll(body, SourceBindings.NONE.withGraph(Name.DB, Option.some(entry)));
        return Subsets.of(
                visits > MAX_VISITS
                        ? List.of(Demand.ALL)
                        : List.ofAll(entry.moves()).map(Demand.Move::below));
    }

    /** Hears what decides whether the body of a {@code rec} needs the edge that it runs on. */
    private interface Effects {
        Effects IGNORED = (outputs, known) -> {};

        /** The body may build something or fail, and may go on with these markers. */
        void occur(Set<Marker> outputs, SourceBindings known);
    }

    private void visitAll(Expr expr, SourceBindings known) {
        visit(expr, types.of(expr).inputs(), known, Effects.IGNORED);
    }

    /** Records what some roots of an expression need of the source. */
    private void visit(Expr expr, Set<Marker> wanted, SourceBindings known, Effects effects) {
        Set<Marker> roots = wanted.filter(types.of(expr).inputs()::contains);
        if (++visits > MAX_VISITS || roots.isEmpty() || expr instanceof Expr.Leaf) {
            return;
        }
        if (expr instanceof Expr.If choice) {
            Branches branches = test(choice.condition(), known, effects);
            visit(choice.then(), roots, branches.then, effects);
            visit(choice.otherwise(), roots, branches.otherwise, effects);
        } else if (expr instanceof Expr.Union union) {
            union.operands().forEach(operand -> visit(operand, roots, known, effects));
        } else if (expr instanceof Expr.Disjoint disjoint) {
            disjoint.operands().forEach(operand -> visit(operand, roots, known, effects));
        } else if (expr instanceof Expr.Input input) {
            Set<Marker> inner = types.of(input.body())
                    .inputs()
                    .filter(root -> roots.contains(input.marker().times(root)));
            visit(input.body(), inner, known, effects);
        } else if (expr instanceof Expr.Let let) {
            Option<Demand> alias = edgeAbove(let.value(), known);
            if (alias.isEmpty()) {
                visitAll(let.value(), known);
            }
            visit(let.body(), roots, known.withGraph(let.name(), alias), effects);
        } else if (expr instanceof Expr.LabelLet let) {
            visit(let.body(), roots, known.withLabel(let.name(), edgeWith(let.value(), known)), effects);
        } else {
            effects.occur(types.of(expr).outputs(), known);
            visitParts(expr, roots, known);
        }
    }

    private void visitParts(Expr expr, Set<Marker> roots, SourceBindings known) {
        if (expr instanceof Expr.Var) {
            edgeAbove(expr, known).forEach(edge -> known.need(edge, Demand.ALL));
        } else if (expr instanceof Expr.Edge edge) {
            visitAll(edge.target(), known);
        } else if (expr instanceof Expr.Append append) {
            visit(append.upper(), roots, known, Effects.IGNORED);
            visit(append.lower(), types.of(append.upper()).outputs(), known, Effects.IGNORED);
        } else if (expr instanceof Expr.Cycle cycle) {
            visitAll(cycle.body(), known);
        } else if (expr instanceof Expr.Primitive primitive) {
            visitAll(primitive.body(), known);
        } else if (expr instanceof Expr.Rec rec) {
            visitRec(rec, roots, known);
        } else if (!ignoresSource(expr)) {
            needEverything();
        }
    }

    private static boolean ignoresSource(Expr expr) {
        return expr instanceof Expr.Nothing
                || expr instanceof Expr.Output
                || expr instanceof Expr.Doc
                || (expr instanceof Expr.Match match && match.document().isDefined());
    }

    private void needEverything() {
        entry.add(LabelChoice.ANY, Demand.ALL);
    }

    private void visitRec(Expr.Rec rec, Set<Marker> roots, SourceBindings known) {
        Option<Demand> above = edgeAbove(rec.argument(), known);
        if (above.isEmpty()) {
            visitAll(rec.argument(), known);
            visitAll(rec.body(), inBody(rec, Option.none(), known));
            return;
        }
        MarkerDemands demands = new MarkerDemands(marker -> new Demand(
                WitnessAnalysis.of(rec, marker, known.labels().keySet().add(rec.label()), types)));
        roots.forEach(root -> known.need(above.get(), demands.of(root)));
        while (!demands.unvisited.isEmpty()) {
            Marker marker = demands.unvisited.remove();
            Demand edge = demands.of(marker);
            visit(rec.body(), TreeSet.of(marker), inBody(rec, Option.some(edge), known), (outputs, there) -> {
                there.need(edge, Demand.NODE);
                outputs.forEach(output -> there.need(edge, demands.of(output)));
            });
        }
    }

    /** The demands of one {@code rec}, each made when its marker is first met. */
    private static final class MarkerDemands {
        final ArrayDeque<Marker> unvisited = new ArrayDeque<>();
        private final HashMap<Marker, Demand> made = new HashMap<>();
        private final Function<Marker, Demand> maker;

        MarkerDemands(Function<Marker, Demand> maker) {
            this.maker = maker;
        }

        Demand of(Marker marker) {
            if (!made.containsKey(marker)) {
                unvisited.add(marker);
            }
            return made.computeIfAbsent(marker, maker);
        }
    }

    private static SourceBindings inBody(Expr.Rec rec, Option<Demand> edge, SourceBindings known) {
        return known.withLabel(rec.label(), edge).withGraph(rec.graph(), edge);
    }

    /** What is known where a condition holds, and where it does not. */
    private record Branches(SourceBindings then, SourceBindings otherwise) {
        Branches negated() {
            return new Branches(/* then= */ otherwise, /* otherwise= */ then);
        }
    }

    private Branches test(Condition condition, SourceBindings known, Effects effects) {
        if (condition instanceof Condition.Not not) {
            return test(not.operand(), known, effects).negated();
        } else if (condition instanceof Condition.And and) {
            Branches left = test(and.left(), known, effects);
            Branches right = test(and.right(), left.then, effects);
            return new Branches(right.then, left.otherwise.or(right.otherwise));
        } else if (condition instanceof Condition.Or or) {
            Branches left = test(or.left(), known, effects);
            Branches right = test(or.right(), left.otherwise, effects);
            return new Branches(left.then.or(right.then), right.otherwise);
        }
        if (!cannotFail(condition, known)) {
            effects.occur(TreeSet.empty(), known);
        }
        if (condition instanceof Condition.IsEmpty isEmpty) {
            visitTop(isEmpty.graph(), known);
        } else if (condition instanceof Condition.Bisimilar bisimilar) {
            visitAll(bisimilar.left(), known);
            visitAll(bisimilar.right(), known);
        } else if (condition instanceof Condition.Compare compare) {
            return compare(compare, known);
        } else if (!(condition instanceof Condition.Constant || condition instanceof Condition.HasKind)) {
            needEverything();
        }
        return new Branches(known, known);
    }

    private void visitTop(Expr graph, SourceBindings known) {
        Option<Demand> above = edgeAbove(graph, known);
        if (above.isEmpty()) {
            visitAll(graph, known);
        } else {
            Demand edges = new Demand();
            edges.add(LabelChoice.ANY, Demand.NODE);
            known.need(above.get(), edges);
        }
    }

    private static Branches compare(Condition.Compare compare, SourceBindings known) {
        Option<Branches> ifEqual = equate(compare.left(), compare.right(), known)
                .orElse(() -> equate(compare.right(), compare.left(), known));
        if (ifEqual.isDefined() && compare.relation() == Relation.EQUAL) {
            return ifEqual.get();
        }
        return ifEqual.isDefined() && compare.relation() == Relation.NOT_EQUAL
                ? ifEqual.get().negated()
                : new Branches(known, known);
    }

    /** A number tells nothing, since it equals more labels than itself. */
    private static Option<Branches> equate(LabelExpr variable, LabelExpr other, SourceBindings known) {
        if (!(other instanceof LabelExpr.Constant constant) || Labels.isNumber(constant.value())) {
            return Option.none();
        }
        LabelChoice same = LabelChoice.only(constant.value());
        return edgeWith(variable, known)
                .map(edge -> new Branches(known.narrowed(edge, same), known.narrowed(edge, same.complement())));
    }

    /** Any other variable may hold a label that could not be computed. */
    private static boolean cannotFail(Condition condition, SourceBindings known) {
        return condition instanceof Condition.Compare compare
                && compare.relation() != Relation.MATCHES
                && List.of(compare.left(), compare.right())
                        .forAll(label -> label instanceof LabelExpr.Constant
                                || edgeWith(label, known).isDefined());
    }

    private static Option<Demand> edgeAbove(Expr graph, SourceBindings known) {
        return graph instanceof Expr.Var variable ? known.graphs().get(variable.name()) : Option.none();
    }

    private static Option<Demand> edgeWith(LabelExpr label, SourceBindings known) {
        return label instanceof LabelExpr.Var variable ? known.labels().get(variable.name()) : Option.none();
    }
}
