package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.budget.Budget;
import dev.uncal.runtime.internal.draft.IndexedEdges;
import dev.uncal.runtime.internal.draft.Subgraph;
import dev.uncal.runtime.internal.insert.derive.Derivation;
import dev.uncal.runtime.internal.insert.derive.DerivedNode;
import dev.uncal.runtime.internal.insert.derive.KnownObjects;
import dev.uncal.runtime.internal.insert.derive.Wanted;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** A finished derivation, arranged for embedding: links followed, and twins gathered into families. */
public final class Demands {

    final Derivation derivation;
    private final Wanted wanted;
    private final List<Integer> waysIn;
    private final Map<DerivedNode, List<Integer>> leaving;
    private final Map<Integer, List<Derivation.Row>> rowsEnding;
    private final Map<DerivedNode, Integer> contents;
    private final List<Set<DerivedNode>> families;
    private final Set<Integer> spelledOut;
    private final Set<Integer> shown;

    public Demands(Derivation derivation, Wanted wanted) {
        this.derivation = derivation;
        this.wanted = wanted;
        Source source = wanted.today().source();
        waysIn = source.modelObjects()
                .toList()
                .flatMap(objects -> KnownObjects.waysIn(derivation, objects, source.graph()));
        spelledOut = derivation.spelledOut();
        shown = derivation.rows().flatMap(row -> row.arc().label().unknowns()).toSet();
        leaving = List.range(0, count()).groupBy(this::from);
        rowsEnding = derivation.rows().groupBy(Derivation.Row::endDemand);
        contents = derivation.shapes().contents().mapKeys(derivation::resolve);
        families = derivation.shapes().twins().foldLeft(List.empty(), (known, twins) -> {
            Set<DerivedNode> pair = HashSet.of(derivation.resolve(twins._1()), derivation.resolve(twins._2()));
            Tuple2<List<Set<DerivedNode>>, List<Set<DerivedNode>>> split =
                    known.partition(family -> family.exists(pair::contains));
            return split._2().prepend(split._1().fold(pair, Set::addAll));
        });
    }

    /** The old edges by which the objects that it names are reached, which no value need single out. */
    List<Integer> waysIn() {
        return waysIn;
    }

    int count() {
        return derivation.demands().size();
    }

    DerivedNode from(int demand) {
        return derivation.resolve(derivation.demands().get(demand).from());
    }

    /** The spot that its target must be, if that is not a node of its own. */
    Option<DerivedNode> link(int demand) {
        return derivation.shapes().links().get(demand).map(derivation::resolve);
    }

    boolean mayPointToOldNode(int demand) {
        return !spelledOut.contains(demand);
    }

    List<Integer> below(int demand) {
        return leaving.getOrElse(new DerivedNode.Below(demand), List.empty());
    }

    /** Whether its label comes from the view, rather than from the program. */
    boolean isShown(int demand) {
        return shown.contains(demand);
    }

    boolean loops(int demand) {
        return derivation.demands().get(demand).loops();
    }

    boolean isBoundBy(int demand, List<String> variables) {
        return derivation.demands().get(demand).binders().exists(binder -> variables.exists(binder::binds));
    }

    /** The wanted edges that are there once this many demands are met. */
    List<Derivation.Row> rowsAfter(int demands) {
        return rowsEnding.getOrElse(demands, List.empty());
    }

    /** The wanted node that a spot, or one of its twins, must equal. */
    Option<Integer> content(DerivedNode spot) {
        return contents.get(spot)
                .orElse(() -> family(spot).flatMap(contents::get).headOption());
    }

    List<DerivedNode> family(DerivedNode spot) {
        return families.find(family -> family.contains(spot))
                .map(Demands::oldestFirst)
                .getOrElse(List.empty());
    }

    List<List<DerivedNode>> families() {
        return families.map(Demands::oldestFirst);
    }

    /** The old nodes that the view shows as they are, each with the wanted node that it must equal. */
    Map<DerivedNode, Integer> oldContents() {
        return contents.filterKeys(DerivedNode.Old.class::isInstance);
    }

    /** Paths down to values that the demand's target must have, by which an old node that fits can be looked up. */
    List<List<Label>> clues(int demand, Partial partial) {
        return clues(demand, partial, Budget.LOOKUP_VALUES).filter(path -> !path.isEmpty());
    }

    private List<List<Label>> clues(int demand, Partial partial, int depth) {
        DerivedNode spot = new DerivedNode.Below(demand);
        Option<Subgraph> known = content(spot)
                .map(node -> Subgraph.of(wanted.graph(), node))
                .orElse(() -> partial.likeness(family(spot)));
        if (known.isDefined() || below(demand).isEmpty() || depth == 0) {
            return known.map(Subgraph::values).getOrElse(List.of(List.empty()));
        }
        return below(demand)
                .iterator()
                .flatMap(next -> clues(next, partial, depth - 1)
                        .filter(path -> path.nonEmpty() || partial.labelOf(next).isDefined())
                        .map(path -> path.prepend(partial.labelOf(next).getOrElse(IndexedEdges.ANY))))
                .filter(path -> path.size() > 1 || Labels.isValue(path.head()))
                .take(Budget.LOOKUP_VALUES)
                .toList();
    }

    private static List<DerivedNode> oldestFirst(Set<DerivedNode> family) {
        return family.toList()
                .sortBy(spot ->
                        spot instanceof DerivedNode.Below below ? below.demand() : ~((DerivedNode.Old) spot).node());
    }
}
