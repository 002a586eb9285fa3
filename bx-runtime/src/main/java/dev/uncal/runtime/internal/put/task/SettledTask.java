package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;

/** A request that {@link KeyChanges} has settled: it renames one key of a join, or the changed keys take care of it. */
record SettledTask(Request request, Option<Edit.Rename> key) implements Task {
    @Override
    public Turn turn() {
        return Turn.SETTLED;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return Stream.of(Way.renaming(draft, key.toMap(Edit.Rename::edge, Edit.Rename::label), Way.Standing.PLAIN)
                .toList());
    }

    @Override
    public Diagnostic whyNot() {
        return request.cannot("another edit gives the same key another value")
                .withHint("edit both copies alike, or only one of them");
    }

    @Override
    public Diagnostic withLimitsOfSearch(Diagnostic refusal) {
        return refusal.withHint("this joins the row with another partner, so give it that partner's values too");
    }
}
