package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.internal.spi.StoredGraph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.Evaluation;
import dev.uncal.runtime.internal.PutPolicy;
import dev.uncal.runtime.internal.ViewChange;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Function;

/**
 * Checks GetPut, then tries each kind of edit on a sample of the edges at each place of a view.
 *
 * @param engine runs the program as written, so that the places do not depend on optimization
 * @param reader gets and puts as a user does
 */
public record Survey(Engine engine, StoredGraph source, PutPolicy policy, Function<StoredGraph, Reading> reader) {
    /** A trial takes time linear in the source and the view. This bounds their edges times the edges sampled. */
    private static final int BUDGET = 400_000;

    private static final int USUAL_SAMPLES = 3;
    private static final int FEWEST_PLACES = 4;
    private static final int MOST_PLACES = 100;

    /** Without a number of samples for each place, a large view gets fewer, and only at its outer places. */
    public Findings run(long seed, Option<Integer> samples) {
        Evaluation today = engine.get(source);
        // A put of no edits rejects a policy that does not fit the program, even if the view is empty.
        engine.put(today, new ViewChange(today.view(), List.empty()), policy);
        Option<Diagnostic> getPut =
                reader.apply(source).getPutBreach().map(problem -> Diagnostic.of("GetPut fails: " + problem));
        List<Place> places = Place.allOf(today);
        int affordable = BUDGET / (1 + source.graph().edgeCount() + today.view().edgeCount());
        List<Place> tried = samples.isDefined()
                ? places
                : outermost(places, Math.max(FEWEST_PLACES, Math.min(affordable, MOST_PLACES)));
        int each = samples.getOrElse(Math.max(1, Math.min(USUAL_SAMPLES, affordable / Math.max(1, tried.size()))));

        Random random = new Random(seed);
        EditGenerator generator = new EditGenerator(today, random);
        Trials trials = new Trials(engine, today, source, policy, reader);
        Table table = new Table();
        for (Place place : tried) {
            List<Integer> edges = List.ofAll(random.ints(0, place.edges.size())
                    .distinct()
                    .limit(Math.min(each, place.edges.size()))
                    .map(place.edges::getInt)
                    .boxed());
            table.add(
                    place,
                    List.of(Kind.values())
                            .map(kind -> edges.flatMap(
                                    edge -> trials.attempt(place, generator.variants(kind, place, edge)))));
        }
        Seq<Diagnostic> breaches = trials.breaches().prependAll(getPut);
        return new Findings(table.render(places.size() - tried.size(), breaches.size()), breaches);
    }

    private static List<Place> outermost(List<Place> places, int count) {
        return places.retainAll(places.sortBy(Place::depth).take(count));
    }
}
