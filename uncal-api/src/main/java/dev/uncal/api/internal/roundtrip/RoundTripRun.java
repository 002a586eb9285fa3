package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.runtime.internal.Engine;
import dev.uncal.runtime.internal.change.ViewChange;
import dev.uncal.runtime.internal.draft.SpanningTree;
import dev.uncal.runtime.internal.policy.PutPolicy;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Checks GetPut, then tries each kind of edit on a sample of the edges at each place of a view, and then mixes of
 * edits in each sort of collection.
 *
 * @param engine runs the program as written, so that the places do not depend on optimization
 */
public record RoundTripRun(Engine engine, StoredGraph source, PutPolicy policy, ViewTexts texts) {
    /** A trial takes time linear in the source and the view. This bounds their edges times the edges sampled. */
    private static final int BUDGET = 400_000;

    private static final int USUAL_SAMPLES = 3;
    private static final int FEWEST_PLACES = 4;
    private static final int MOST_PLACES = 100;
    private static final int MIXES_FOR_A_SAMPLE = 4;
    private static final int MOST_MIXES = 60;

    /** In sampled edges, since each step of a mix is first tried alone. */
    private static final int COST_OF_A_MIX = 4;

    /** Without a number of samples for each place, a large view gets fewer, and only at its outer places. */
    public RoundTripResults run(long seed, Option<Integer> samples) {
        Evaluation today = engine.asWritten(engine.get(source));
        // A put of no edits rejects a policy that does not fit the program, even if the view is empty.
        engine.put(today, new ViewChange(today.view(), List.empty()), policy);
        Option<Diagnostic> getPut =
                texts.read(source).getPutBreach().map(problem -> Diagnostic.of("GetPut fails: " + problem));
        List<ViewPlace> places = ViewPlace.allOf(today);
        int affordable = BUDGET / (1 + source.graph().edgeCount() + today.view().edgeCount());
        List<ViewPlace> tried = samples.isDefined()
                ? places
                : outermost(places, Math.max(FEWEST_PLACES, Math.min(affordable, MOST_PLACES)));
        int each = samples.getOrElse(Math.max(1, Math.min(USUAL_SAMPLES, affordable / Math.max(1, tried.size()))));

        Random random = new Random(seed);
        SpanningTree tree = new SpanningTree(today.view());
        EditGenerator generator = new EditGenerator(today, tree, random);
        Trials trials = new Trials(engine, today, source, policy, texts);
        ResultTable table = new ResultTable();
        for (ViewPlace place : tried) {
            List<Integer> edges = List.ofAll(random.ints(0, place.edges.size())
                    .distinct()
                    .limit(Math.min(each, place.edges.size()))
                    .map(place.edges::getInt)
                    .boxed());
            table.add(
                    place,
                    List.of(EditKind.values())
                            .map(kind -> edges.flatMap(
                                    edge -> trials.attempt(place, generator.variants(kind, place, edge)))));
        }
        RecordOrigins sources = new RecordOrigins(today);
        Seq<String> keyFields = engine.settle(policy).keys().flatMap(fields -> fields);
        MixedEditGenerator mixes = new MixedEditGenerator(today, tree, sources, keyFields, trials::isPossible, random);
        MixedTrials mixed = new MixedTrials(today, policy.law(), texts, new IdentityCheck(today, sources));
        long mostMixes =
                samples.isDefined() ? Long.MAX_VALUE : Math.max(1, Math.min(MOST_MIXES, affordable / COST_OF_A_MIX));
        tryMixes(
                ViewCollection.allOf(today, tree),
                (long) each * MIXES_FOR_A_SAMPLE,
                mostMixes,
                alike -> mixes.next(alike).forEach(mixed::attempt));
        Seq<Diagnostic> breaches =
                trials.breaches().prependAll(getPut).appendAll(mixed.tally().breaches());
        return new RoundTripResults(
                table.render(places.size() - tried.size(), mixed.tally(), breaches.size()), breaches);
    }

    /** The sorts take turns, so that a tight bound still reaches the outer ones. */
    private static void tryMixes(
            List<Vector<ViewCollection>> sorts, long each, long most, Consumer<Vector<ViewCollection>> trial) {
        Vector<Vector<ViewCollection>> usable = sorts.filter(
                        alike -> alike.exists(one -> one.records().size() > 1))
                .toVector();
        for (long turn = 0; turn < Math.min(most, each * usable.size()); turn++) {
            trial.accept(usable.get((int) (turn % usable.size())));
        }
    }

    private static List<ViewPlace> outermost(List<ViewPlace> places, int count) {
        return places.retainAll(places.sortBy(ViewPlace::depth).take(count));
    }
}
