package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/**
 * Edits the default that {@code A ?? B} shows, by giving the source an A with the whole edited value.
 *
 * @param parts an insertion for each edge of that value; none if an earlier edit of the same default brings them
 * @param choice where the program has the {@code ??}
 */
public record OverrideTask(Request request, List<InsertTask> parts, Option<Span> choice) implements Task {
    @Override
    public Turn turn() {
        return Turn.PLACED;
    }

    /** The first part settles where A goes, and the others follow it there. */
    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return parts.isEmpty()
                ? Stream.of(List.of(Way.idle(draft)))
                : parts.head()
                        .tiers(draft)
                        .map(tier -> tier.flatMap(first -> parts.tail()
                                .foldLeft(
                                        Option.some(first), (way, part) -> way.flatMap(so -> with(so, part, draft)))));
    }

    private static Option<Way> with(Way earlier, InsertTask part, Draft before) {
        return part.tiers(earlier.draft())
                .flatMap(tier -> tier)
                .headOption()
                .map(way -> new Way(
                        way.draft(),
                        earlier.touched()
                                .appendAll(
                                        way.touched().filter(edge -> way.draft().source(edge) < before.nodeCount())),
                        earlier.invented().appendAll(way.invented()),
                        earlier.standing()));
    }

    @Override
    public Tolerance tolerance(Way way, Graph newView) {
        return Tolerance.AFTER_SEARCH;
    }

    @Override
    public Diagnostic whyNot() {
        return withProgramPlace(request.cannot("it is a default, and no source would give that value in its place"));
    }

    @Override
    public Diagnostic withProgramPlace(Diagnostic refusal) {
        return refusal.withNote(choice, "the default is chosen here");
    }
}
