package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.provenance.Witness;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Routes;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Finds the records of the source that a record of the view stands for: those that hold its identifying value. */
final class SourceRecords {
    /** Siblings that are looked at to tell the members of a map from the fields of a record. */
    private static final int SIBLINGS = 8;

    /**
     * A record of the source.
     *
     * @param name the edge with the identifying value
     * @param isKeyed whether its label tells it from the next record
     */
    record Found(int edge, int name, boolean isKeyed) {}

    private final Evaluation today;
    private final Graph source;
    private final HoldingEdges holding;
    private final Routes routes;

    SourceRecords(Evaluation today, HoldingEdges holding) {
        this.today = today;
        this.holding = holding;
        source = today.source().graph();
        routes = new Routes(today);
    }

    /** There are several where the program joins on that value. */
    List<Found> of(int record, int name) {
        List<Witness> witnesses = witnessesOf(record).appendAll(witnessesOf(name));
        List<Integer> matched = edgesIn(witnesses);
        List<Integer> values = List.ofAll(today.originOf(name).sourceEdges());
        if (name == record && !values.isEmpty() && !values.exists(this::endsAtLeaf)) {
            return values.map(edge -> new Found(edge, edge, false));
        }
        Map<Integer, Integer> entries = matched.toMap(source::target, edge -> edge);
        List<Integer> neighbour = edgesIn(neighbourOf(record).toList().flatMap(this::witnessesOf));
        List<Integer> partners = matched.flatMap(this::onlyValueBelow)
                .filter(edge -> values.exists(own -> source.label(own).equals(source.label(edge))));
        return values.appendAll(partners)
                .distinct()
                .flatMap(value -> recordOn(pathUp(value, entries), witnesses, neighbour))
                .distinct();
    }

    /** The source edges that the program went through to make a view edge. */
    private List<Witness> witnessesOf(int edge) {
        return routes.of(edge).appendAll(today.witnessesOf(edge));
    }

    private static List<Integer> edgesIn(List<Witness> witnesses) {
        return witnesses.flatMap(Witness::edges).distinct();
    }

    /** The innermost element, or edge at which the next record's way parts from this one's. */
    private Option<Found> recordOn(List<Integer> path, List<Witness> witnesses, List<Integer> neighbour) {
        List<Integer> matched = edgesIn(witnesses);
        for (int edge : path) {
            Option<Integer> rival = neighbour.contains(edge)
                    ? Option.none()
                    : neighbour.find(other -> source.source(other) == source.source(edge) && !matched.contains(other));
            if (source.label(edge) == Label.ELEMENT || rival.isDefined()) {
                return Option.some(new Found(
                        edge, path.head(), rival.exists(other -> source.labelId(other) != source.labelId(edge))));
            }
        }
        return path.zip(path.tail())
                .find(step -> hasSiblingWith(step._2(), source.labelId(step._1())) && !endsAtLeaf(step._1()))
                .map(step -> step._2())
                .map(edge -> new Found(edge, path.head(), false))
                .orElse(() -> loneRecordOn(path, witnesses));
    }

    /** Where the source has no second record to compare with, the program tells which edge is one. */
    private Option<Found> loneRecordOn(List<Integer> path, List<Witness> matched) {
        List<Integer> taken = path.filter(edgesIn(matched)::contains);
        List<Integer> aboveField = taken.filter(edge -> path.indexOf(edge) > 1);
        return aboveField
                .find(this::isAnyMember)
                .map(edge -> new Found(edge, path.head(), true))
                .orElse(() -> aboveField
                        .findLast(edgesOfVariables(path, matched)::contains)
                        .orElse(taken.lastOption())
                        .map(edge -> new Found(edge, path.head(), false)));
    }

    /** The last step of each pattern's path that ends in a variable. */
    private static List<Integer> edgesOfVariables(List<Integer> path, List<Witness> matched) {
        return matched.flatMap(Witness::binders)
                .distinct()
                .filter(binder -> binder.writtenVariables().nonEmpty())
                .flatMap(binder -> path.find(
                        edgesIn(matched.filter(witness -> witness.binders().contains(binder)))::contains));
    }

    /** Whether the program takes the edge whatever its label is. In a model, that may be the name of a class. */
    private boolean isAnyMember(int edge) {
        return today.source().modelObjects().isEmpty()
                && !today.run().plan().constants().contains(source.label(edge));
    }

    private boolean hasSiblingWith(int edge, int field) {
        return edgesOf(source.source(edge))
                .take(SIBLINGS)
                .exists(other ->
                        other != edge && edgesOf(source.target(other)).exists(below -> source.labelId(below) == field));
    }

    /** From an edge to the root, by the way that the program took where there are several. */
    private List<Integer> pathUp(int start, Map<Integer, Integer> entries) {
        List<Integer> path = List.empty();
        Map<Integer, Integer> unused = entries;
        int edge = start;
        while (edge != SpanningTree.NONE) {
            path = source.label(edge) == Label.EPSILON ? path : path.prepend(edge);
            int node = source.source(edge);
            edge = unused.get(node).getOrElse(() -> holding.holderOf(node));
            unused = unused.remove(node);
        }
        return path.reverse();
    }

    private Option<Integer> neighbourOf(int record) {
        Graph view = today.view();
        int node = view.source(record);
        return List.of(record - 1, record + 1).find(edge -> edge >= view.firstEdge(node) && edge < view.endEdge(node));
    }

    private Option<Integer> onlyValueBelow(int edge) {
        List<Integer> below = edgesOf(source.target(edge)).take(2).toList();
        return below.isEmpty() ? Option.some(edge) : below.singleOption().filter(this::endsAtLeaf);
    }

    private boolean endsAtLeaf(int edge) {
        return !edgesOf(source.target(edge)).hasNext();
    }

    private Iterator<Integer> edgesOf(int node) {
        return Iterator.range(source.firstEdge(node), source.endEdge(node));
    }
}
