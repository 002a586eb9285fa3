package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.move.Moved;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.function.Function;

/**
 * Gives a row another value for a kept label, by moving its record to where that value holds.
 *
 * @param kept says which label is kept
 */
record RehomeTask(Request request, String kept, Function<Draft, Stream<List<Moved>>> moves) implements Task {
    @Override
    public Turn turn() {
        return Turn.PLACED;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return moves.apply(draft).map(tier -> tier.map(MoveTask::wayOf));
    }

    @Override
    public boolean displacesRow() {
        return true;
    }

    @Override
    public Diagnostic whyNot() {
        return request.cannot(kept + ", and no record can move to where the new value holds")
                .withHint("to rename that label, put without `keep`");
    }
}
