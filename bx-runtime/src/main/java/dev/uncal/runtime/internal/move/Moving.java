package dev.uncal.runtime.internal.move;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.SharedNodes;
import dev.uncal.runtime.internal.insert.Insertions;
import dev.uncal.runtime.internal.insert.derive.SourceForm;
import dev.uncal.runtime.internal.insert.embed.Insertion;
import dev.uncal.runtime.internal.insert.embed.SourceNeighbours;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.Routes;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** The ways to carry moves back. One instance serves all edits of a put. No way is verified here. */
public final class Moving {
    /**
     * An insertion into today's view.
     *
     * @param moved the view edges that it takes from their old places, whether as itself or below new nodes
     */
    public record Arrival(Edit.Insert edit, List<Integer> moved) {}

    private record Gap(int node, Label label, int after) {
        static Gap of(Arrival arrival) {
            return new Gap(
                    arrival.edit().source(),
                    arrival.edit().label(),
                    arrival.edit().after());
        }
    }

    private final Evaluation today;
    private final Graph view;
    private final Graph source;
    private final Lazy<Insertions> insertions;

    private final RecordSources origins;

    private final Lazy<SourceFields> fields;
    private final Lazy<SharedNodes> sharedInView;
    private final Lazy<Map<Gap, Seq<Arrival>>> byGap;
    private final Departures departures;
    private final java.util.Map<Gap, Boolean> inOrder = new java.util.HashMap<>();

    public Moving(Evaluation today, Routes routes, Lazy<Insertions> insertions, Seq<Arrival> arrivals) {
        this.today = today;
        this.view = today.view();
        this.source = today.source().graph();
        this.insertions = insertions;
        Lazy<SourceForm> form = Lazy.of(() -> insertions.get().form());
        origins = new RecordSources(today, routes, form);

        fields = Lazy.of(() -> new SourceFields(form.get(), new SharedNodes(source)));
        sharedInView = Lazy.of(() -> new SharedNodes(today.view()));
        byGap = Lazy.of(() -> Map.narrow(arrivals.groupBy(Gap::of)));
        Seq<Integer> leaving = arrivals.filter(arrival -> !arrival.moved().isEmpty() && !isReordering(arrival))
                .flatMap(Arrival::moved);
        departures = new Departures(today, origins, leaving);
    }

    public Departures departures() {
        return departures;
    }

    /** Whether the record only takes another place in its own collection of the view. */
    public boolean isReordering(Arrival arrival) {
        int moved = arrival.moved().head();
        return arrival.edit().source() == view.source(moved)
                && arrival.edit().target() == view.target(moved)
                && arrival.edit().label().equals(view.label(moved));
    }

    /** Given the edits chosen so far, the best first. */
    public Stream<List<Moved>> of(Arrival arrival, Draft draft) {
        return isReordering(arrival)
                ? reorderings(arrival.edit(), arrival.moved().head(), draft).map(List::of)
                : relocations(arrival, draft);
    }

    /** The move that parts the record around a view edge from a source edge that it shows, if the two can be parted. */
    public Option<Rehoming> awayFrom(int kept, int viewEdge, List<String> recordVariables) {
        // Above a node that several rows share, nothing tells which of them was edited.
        return origins.viewEdgesUpFrom(viewEdge)
                .takeWhile(above -> above == viewEdge || !sharedInView.get().contains(view.target(above)))
                .filter(row -> origins.boundFor(row).exists(edge -> edge == kept || origins.isAbove(edge, kept)))
                .flatMap(row -> origins.recordApartFrom(kept, row, recordVariables)
                        .map(record -> new Rehoming(source, origins, fields, row, record)))
                .headOption();
    }

    /** The source edge that a moved view edge most likely stands for. */
    private Option<Integer> recordOf(int moved) {
        return origins.records(moved).headOption();
    }

    /** Some edge behind the record must stand in one source collection with an edge behind a new neighbour. */
    private Stream<Moved> reorderings(Edit.Insert edit, int moved, Draft draft) {
        SourceNeighbours neighbours = neighboursOf(edit, moved);
        List<Integer> adjacent = neighbours
                .before()
                .take(1)
                .appendAll(neighbours.after().take(1))
                .flatMap(row -> row);
        List<Integer> bound = origins.boundFor(moved);
        // The first candidate nearly always does, so the others are looked at only on demand.
        return Iterator.concat(
                        bound.iterator().filter(edge -> !adjacent.contains(edge) && origins.repeats(edge)),
                        bound.iterator().filter(edge -> !adjacent.contains(edge) && !origins.repeats(edge)),
                        bound.iterator().filter(adjacent::contains))
                .flatMap(edge -> {
                    int collection = source.source(edge);
                    return placeAmong(neighbours, collection, edge).map(place -> {
                        // Several rows of the view may come from one member, which moves with the first of them.
                        if (draft.deleted().contains(edge)) {
                            return Moved.already(draft);
                        }
                        Draft after =
                                draft.delete(edge).insert(collection, draft.label(edge), source.target(edge), place);
                        return new Moved(after, List.of(draft.edgeCount()), List.empty());
                    });
                })
                .toStream();
    }

    /** Inserts as for new records, with the old ones in their stead. Each of a record's candidates gets its turn. */
    private Stream<List<Moved>> relocations(Arrival arrival, Draft draft) {
        List<List<Integer>> candidates = arrival.moved().map(origins::records);
        if (candidates.forAll(edges -> edges.headOption().exists(draft.deleted()::contains))) {
            // The view shows the record twice, and it has moved for its other copy.
            return Stream.of(List.of(Moved.already(draft)));
        }
        int turns = candidates.exists(List::isEmpty)
                ? 0
                : candidates.map(List::size).max().get();
        return Stream.range(0, turns).flatMap(turn -> {
            List<Tuple2<Integer, Integer>> records =
                    arrival.moved().zip(candidates.map(edges -> edges.get(Math.min(turn, edges.size() - 1))));
            Map<Integer, Relocation.Traveller> travellers = records.distinctBy(Tuple2::_2)
                    .toMap(
                            record -> source.target(record._2()),
                            record -> traveller(arrival.edit(), record._1(), record._2()));
            List<Boolean> staying = mayStay(arrival) ? List.of(true, false) : List.of(false);
            return insertions
                    .get()
                    .keeping(records.toMap(record -> view.target(record._1()), Tuple2::_2))
                    .of(arrival.edit(), records.map(Tuple2::_2).foldLeft(draft, Draft::delete))
                    .flatMap(tier -> staying.map(stay -> relocate(tier, draft, travellers, stay))
                            .distinctBy(ways -> ways.map(way -> way.draft().edgeCount())));
        });
    }

    private List<Moved> relocate(
            List<Insertion> tier, Draft draft, Map<Integer, Relocation.Traveller> travellers, boolean mayStay) {
        return tier.flatMap(found -> new Relocation(fields.get(), draft, found, travellers, mayStay).result())
                .distinctBy(way -> Tuple.of(
                        way.touched()
                                .map(edge -> Tuple.of(
                                        way.draft().source(edge), way.draft().label(edge))),
                        way.draft().edgeCount()));
    }

    private Relocation.Traveller traveller(Edit.Insert edit, int moved, int record) {
        boolean isItself = edit.target() == view.target(moved);
        return new Relocation.Traveller(
                record,
                origins.boundFor(moved),
                collection -> isItself ? placeAmong(neighboursOf(edit, moved), collection, record) : Option.none());
    }

    /** The moved view edge is no neighbour of its own new place. */
    private SourceNeighbours neighboursOf(Edit.Insert edit, int moved) {
        return SourceNeighbours.of(today, edge -> edge == moved ? List.empty() : origins.boundFor(edge), edit);
    }

    /** None if no neighbour comes from that collection. */
    private Option<Integer> placeAmong(SourceNeighbours neighbours, int collection, int edge) {
        SourceNeighbours others = neighbours.without(edge);
        return Option.when(others.leaving(collection).nonEmpty(), () -> others.placeAt(collection, source.label(edge)));
    }

    /** Whether all that arrives at the same place of the view stands in the right order in the source already. */
    private boolean mayStay(Arrival arrival) {
        if (arrival.edit().target() >= view.nodeCount()) {
            List<Integer> edges = arrival.moved().flatMap(this::recordOf);
            return edges.equals(edges.sorted());
        }
        return inOrder.computeIfAbsent(Gap.of(arrival), gap -> {
            Seq<Arrival> alike = byGap.get().get(gap).get();
            List<Integer> edges = alike.flatMap(other -> other.moved().take(1).flatMap(this::recordOf))
                    .toList();
            return edges.size() == alike.size()
                    && neighboursOf(arrival.edit(), arrival.moved().head()).enclose(edges);
        });
    }
}
