package dev.uncal.runtime.internal.insert.derive;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.solve.LabelTerm;
import io.vavr.Tuple;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/**
 * A wanted edge that a moved record is to give. One of its demands leads to the record's old node, so the embedding asks
 * of that node only what the new place needs.
 *
 * @param edge the record's source edge
 */
record KeptRecord(Graph source, int edge, Derivation derivation) {
    /** The derivation with the record in it, given the first demand of the wanted edge. */
    Option<Derivation> placedFrom(int first) {
        DerivedNode record = new DerivedNode.Old(source.target(edge));
        Draft old = Draft.of(source);
        Set<Label> fields = old.edges(source.target(edge)).map(old::label).toSet();
        return List.range(first, derivation.demands().size())
                .maxBy(demand -> fit(demand, fields))
                .flatMap(own -> groupsOwn(own, first)
                        .foldLeft(
                                Option.some(keepingLabel(own)),
                                (known, demand) ->
                                        known.flatMap(now -> now.link(new DerivedNode.Below(demand), record)))
                        .flatMap(now -> now.link(new DerivedNode.Below(own), record)));
    }

    /** How much a demand looks like the record: by its label, and by the fields that it asks for. */
    private int fit(int demand, Set<Label> fields) {
        return (labelOf(demand).contains(source.label(edge)) ? 1 : 0)
                + below(demand)
                        .flatMap(this::labelOf)
                        .foldLeft(0, (sum, field) -> sum + (fields.contains(field) ? 1 : -1));
    }

    /** A key that the program does not read stays as it is. */
    private Derivation keepingLabel(int own) {
        return derivation
                .facts()
                .spell(new LabelTerm.Unknown(own), source.label(edge))
                .headOption()
                .filter(any -> labelOf(own).isEmpty())
                .fold(() -> derivation, derivation::knowing);
    }

    /** In a join of a collection with itself, a new group needs some record with its value. The moved one will have it. */
    private List<Integer> groupsOwn(int own, int first) {
        return derivation
                .insertedRows()
                .filter(row -> row.endDemand() <= first)
                .flatMap(row -> List.range(row.firstDemand(), row.endDemand()))
                .filter(demand -> !derivation.shapes().links().containsKey(demand)
                        && haveOnePath(demand, own)
                        && !below(demand).isEmpty()
                        && asksNoMore(demand, own));
    }

    private boolean haveOnePath(int one, int other) {
        DerivedNode from = derivation.demands().get(one).from();
        DerivedNode otherFrom = derivation.demands().get(other).from();
        return labelOf(one).equals(labelOf(other))
                && (from.equals(otherFrom)
                        || (from instanceof DerivedNode.Below a
                                && otherFrom instanceof DerivedNode.Below b
                                && haveOnePath(a.demand(), b.demand())));
    }

    private boolean asksNoMore(int demand, int than) {
        DerivedNode spot = new DerivedNode.Below(demand);
        DerivedNode other = new DerivedNode.Below(than);
        if (derivation
                .shapes()
                .twins()
                .exists(pair -> pair.equals(Tuple.of(spot, other)) || pair.equals(Tuple.of(other, spot)))) {
            return true;
        }
        return (below(demand).nonEmpty() || !derivation.shapes().contents().containsKey(spot))
                && !derivation
                        .shapes()
                        .twins()
                        .exists(pair -> pair._1().equals(spot) || pair._2().equals(spot))
                && below(demand)
                        .forAll(field -> below(than)
                                .exists(like -> labelOf(field).equals(labelOf(like)) && asksNoMore(field, like)));
    }

    private List<Integer> below(int demand) {
        DerivedNode spot = new DerivedNode.Below(demand);
        return List.range(demand + 1, derivation.demands().size())
                .filter(later -> derivation.demands().get(later).from().equals(spot));
    }

    private Option<Label> labelOf(int demand) {
        return derivation.facts().valueOf(new LabelTerm.Unknown(demand));
    }
}
