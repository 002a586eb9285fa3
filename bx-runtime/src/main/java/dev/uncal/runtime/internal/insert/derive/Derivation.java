package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.plan.Recursion;
import dev.uncal.runtime.internal.solve.Facts;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.UnaryOperator;

/**
 * What a source must have for the program to give the wanted edges.
 *
 * @param demands source edges, each below an old node or an earlier demand
 * @param facts about their labels
 * @param shapes what else is known of their targets
 * @param rows the wanted edges that have been derived
 * @param insertedRows the few of them that are the edit itself
 * @param detours how often a {@code rec} went round again without building an edge
 */
public record Derivation(
        Vector<Demand> demands, Facts facts, Shapes shapes, List<Row> rows, List<Row> insertedRows, int detours) {
    static final Derivation EMPTY =
            new Derivation(Vector.empty(), Facts.NONE, Shapes.NONE, List.empty(), List.empty(), 0);

    /**
     * One source edge.
     *
     * @param binders the {@code rec}s that bind it, or an edge made from it, and do not just pass over it
     * @param loops whether it leads back to where it started in the program, so that a run of such edges would do too
     */
    public record Demand(DerivedNode from, List<Recursion> binders, boolean loops) {}

    /**
     * A wanted edge that leaves the view node {@code parent}, and the range of demands that makes it appear.
     *
     * @param arc what the program gives for it
     * @param isInserted whether it is the user's edit itself, rather than something below it
     */
    public record Row(
            int parent, NodeExit.Arc arc, Label label, int target, int firstDemand, int endDemand, boolean isInserted) {
        /** Its part of the edges that meet the demands. */
        public List<Integer> edgesIn(Vector<Integer> edges) {
            return edges.slice(firstDemand, endDemand).toList();
        }

        /** What tells it from every other view edge, once these source edges give it. */
        public List<Integer> signature(List<Integer> edges) {
            return edges.prepend(arc.maker()).prepend(parent);
        }
    }

    /**
     * What the derivation has asked for so far.
     *
     * @param contents the wanted node that a spot must equal, since the view shows it as it is
     * @param links the spot that a demand's target must be
     * @param twins spots that must be bisimilar
     * @param matched the place that gives a wanted node, for where that is met again
     */
    public record Shapes(
            Map<DerivedNode, Integer> contents,
            Map<Integer, DerivedNode> links,
            List<Tuple2<DerivedNode, DerivedNode>> twins,
            Map<Integer, SupposedNode> matched) {
        static final Shapes NONE = new Shapes(HashMap.empty(), HashMap.empty(), List.empty(), HashMap.empty());
    }

    public DerivedNode resolve(DerivedNode spot) {
        return spot instanceof DerivedNode.Below below
                ? shapes.links().get(below.demand()).map(this::resolve).getOrElse(spot)
                : spot;
    }

    /** The demands whose target the view shows through the very recursion that bound them, and so wants as a new node. */
    public Set<Integer> spelledOut() {
        return shapes.matched()
                .values()
                .<Integer>flatMap(place -> place instanceof SupposedNode.Hub hub
                                && hub.subject() instanceof SupposedNode.Data data
                                && data.spot() instanceof DerivedNode.Below below
                                && isSpelledOut(below.demand(), hub)
                        ? Option.some(below.demand())
                        : Option.none())
                .toSet();
    }

    /** With an old node as the target of the first demand that binds the graph variable of one of these {@code rec}s. */
    public Option<Derivation> leadingTo(int node, List<Recursion> binders) {
        List<String> variables = binders.map(binder -> binder.syntax().graph().text());
        return demands.indexWhereOption(demand -> demand.binders().exists(binder -> variables.exists(binder::binds)))
                .flatMap(own -> link(new DerivedNode.Below(own), new DerivedNode.Old(node)));
    }

    boolean isSpelledOut(int demand, SupposedNode.Hub target) {
        return demands.get(demand).binders().contains(target.state().recursion());
    }

    Derivation demand(DerivedNode from) {
        return new Derivation(
                demands.append(new Demand(from, List.empty(), false)), facts, shapes, rows, insertedRows, detours);
    }

    Derivation bindLastDemand(Recursion binder) {
        return change(
                demands.size() - 1,
                last -> new Demand(last.from(), last.binders().prepend(binder), last.loops()));
    }

    /** The {@code rec} goes on below the demanded edge without building anything, as on the way along a path. */
    Derivation passOver(int demand, Recursion recursion, boolean loops) {
        return change(demand, old -> new Demand(old.from(), old.binders().remove(recursion), old.loops() || loops));
    }

    private Derivation change(int demand, UnaryOperator<Demand> change) {
        return new Derivation(
                demands.update(demand, change.apply(demands.get(demand))), facts, shapes, rows, insertedRows, detours);
    }

    Derivation knowing(Facts known) {
        return new Derivation(demands, known, shapes, rows, insertedRows, detours);
    }

    Derivation withRow(Row row) {
        return new Derivation(
                demands,
                facts,
                shapes,
                rows.prepend(row),
                row.isInserted() ? insertedRows.prepend(row) : insertedRows,
                detours);
    }

    /** The edge that was derived last may be one that another insertion gives too, unless it is the edit itself. */
    Derivation sharingLastRow() {
        return rows.head().isInserted()
                ? this
                : new Derivation(demands, facts, shapes, rows.tail(), insertedRows, detours);
    }

    Derivation withDetour() {
        return new Derivation(demands, facts, shapes, rows, insertedRows, detours + 1);
    }

    Derivation withContent(DerivedNode spot, int wanted) {
        return shaped(
                new Shapes(shapes.contents().put(spot, wanted), shapes.links(), shapes.twins(), shapes.matched()));
    }

    Derivation withTwins(DerivedNode a, DerivedNode b) {
        return shaped(new Shapes(
                shapes.contents(), shapes.links(), shapes.twins().prepend(Tuple.of(a, b)), shapes.matched()));
    }

    Derivation withMatch(int wanted, SupposedNode place) {
        return shaped(new Shapes(
                shapes.contents(),
                shapes.links(),
                shapes.twins(),
                shapes.matched().put(wanted, place)));
    }

    /** Makes two spots one, by linking the later to the earlier; two old nodes cannot be. */
    Option<Derivation> link(DerivedNode first, DerivedNode second) {
        DerivedNode a = resolve(first);
        DerivedNode b = resolve(second);
        if (a.equals(b) || (a instanceof DerivedNode.Old && b instanceof DerivedNode.Old)) {
            return Option.when(a.equals(b), this);
        }
        Map<Integer, DerivedNode> links =
                age(a) > age(b) ? shapes.links().put(age(a), b) : shapes.links().put(age(b), a);
        return Option.some(shaped(new Shapes(shapes.contents(), links, shapes.twins(), shapes.matched())));
    }

    private static int age(DerivedNode spot) {
        return spot instanceof DerivedNode.Below below ? below.demand() : -1;
    }

    private Derivation shaped(Shapes changed) {
        return new Derivation(demands, facts, changed, rows, insertedRows, detours);
    }
}
