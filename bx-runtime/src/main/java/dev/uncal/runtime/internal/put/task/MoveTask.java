package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.move.Moved;
import dev.uncal.runtime.internal.move.Moving;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.List;
import io.vavr.collection.Stream;

/** Moves a record within its collection or to another one, or inserts a collection that records move to. */
public record MoveTask(Request request, Moving.Arrival arrival, Evaluation today, Moving moving) implements Task {
    @Override
    public Turn turn() {
        return Turn.PLACED;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return moving.of(arrival, draft).map(tier -> tier.map(MoveTask::wayOf));
    }

    static Way wayOf(Moved moved) {
        return new Way(
                moved.draft(),
                moved.touched(),
                moved.invented(),
                moved.invented().isEmpty() ? Way.Standing.PLAIN : Way.Standing.DOUBTFUL);
    }

    @Override
    public Diagnostic whyNot() {
        if (moving.isReordering(arrival)) {
            return withProgramPlace(
                            request.cannot("it and its new neighbours do not come from one array of the source"))
                    .withHint("only records of one source collection can change places;"
                            + " to change values, edit them one put at a time");
        }
        return withLimitsOfSearch(withProgramPlace(
                request.cannot("neither another place in the source nor another value would bring the record there")));
    }

    @Override
    public Diagnostic withLimitsOfSearch(Diagnostic refusal) {
        return moving.isReordering(arrival)
                ? refusal
                : refusal.withHint(
                        "to give up what the view hides of it, delete it in one put and insert it in the next");
    }

    @Override
    public Diagnostic withProgramPlace(Diagnostic refusal) {
        return today.constructorOf(arrival.moved().head())
                .fold(() -> refusal, built -> refusal.withNote(built.span(), "the edge is built here"));
    }
}
