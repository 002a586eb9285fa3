package dev.uncal.api.internal.explain;

import dev.uncal.api.internal.explain.QuerySite.Role;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.internal.syntax.DeepStack;
import dev.uncal.lang.internal.unql.tree.Template;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.function.Function;

/** Counts the rows that come to each step of a query, and those that pass it. A count that would cost too much is absent. */
public final class RowCounter {
    /**
     * The rows at one step.
     *
     * @param query the select or update that it belongs to
     * @param unmatched the rows that are lost since they lack what a pattern would bind
     */
    public record Counted(Span query, Span clause, Span step, Option<Long> in, Option<Long> out, long unmatched) {}

    private RowCounter() {}

    /** Each query's steps in the order in which rows pass them, and the queries in the order of the text. */
    public static List<Counted> of(QueryRun run) {
        return DeepStack.call(() -> {
            ProbeRunner runner = new ProbeRunner(run);
            List<List<ClauseStep>> sites = QuerySites.of(run.body(), runner::compiles)
                    .filter(site -> site.role() != Role.TEST && !site.name().equals("optional"))
                    .sortBy(site -> site.span().start())
                    .map(ClauseSteps::byMember)
                    .filter(steps -> !steps.isEmpty());
            Source source = runner.sourceFor(() -> sites.flatMap(RowCounter::probesOf));
            return sites.flatMap(steps -> count(steps, runner, source));
        });
    }

    /** One for the rows that come to the first step, and one for those that pass each. */
    private static List<Template> probesOf(List<ClauseStep> steps) {
        return steps.map(ClauseStep::rows).prepend(steps.head().arrivals());
    }

    private static List<Counted> count(List<ClauseStep> steps, ProbeRunner runner, Source source) {
        Function<Template, Option<Long>> edges = probe -> runner.view(probe, source)
                .map(view -> (long) NodeSet.rootOf(view).widest());
        Vector<Option<Long>> counts = probesOf(steps).toVector().map(edges);
        return steps.zipWithIndex((step, index) -> {
            Option<Long> in = counts.get(index);
            Option<Long> out = counts.get(index + 1);
            long unmatched = !couldBeOptional(step) || in.isEmpty() || out.isEmpty() || in.equals(out)
                    ? 0
                    : out.contains(0L)
                            ? in.get()
                            : in.get() == 1 ? 0 : edges.apply(unmatched(step)).getOrElse(0L);
            return new Counted(step.site().span(), step.written().span(), step.span(), in, out, unmatched);
        });
    }

    /** A pattern that binds nothing is meant to drop rows. */
    private static boolean couldBeOptional(ClauseStep step) {
        return step.site().needsRows() && step.move().exists(move -> ClauseSteps.bindsVariables(move.member()));
    }

    /** An edge for each row that lacks what the step would bind. */
    private static Template unmatched(ClauseStep step) {
        return step.forEachArrival(Probes.ifEmpty(Probes.select(Probes.row(step.span()), List.of(step.clause()))));
    }

    /** A part of a query as one short line. */
    public static String lineOf(Span span) {
        return LabelPhrases.shortened(span.text());
    }
}
