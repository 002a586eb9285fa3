package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import java.util.stream.IntStream;

/** An edit of an aggregate's result. It changes nothing in the source, and is lawful only if the other edits give it. */
public record TotalTask(Request request, Origin.Aggregated total) implements Task {
    @Override
    public Turn turn() {
        return Turn.FOLLOWING;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        return Stream.of(List.of(new Way(draft, List.empty(), List.empty(), Way.Standing.GUESSED)));
    }

    /** Where the total is as it was typed, what else changes is due to the other edits. */
    @Override
    public Tolerance tolerance(Way way, Graph newView) {
        boolean isShown = request.edit() instanceof Edit.Rename rename
                && IntStream.range(0, newView.edgeCount())
                        .anyMatch(edge -> newView.label(edge).equals(rename.label()));
        return isShown && !way.draft().edits().isEmpty() ? Tolerance.AFTER_SEARCH : Tolerance.NONE;
    }

    @Override
    public Diagnostic whyNot() {
        return request.cannot("the result of `" + total.name() + "` is read-only, and no other edit gives that")
                .withNote(total.span(), "it is computed here")
                .withHint("edit what it is computed from, and leave the result as it was: it follows by itself");
    }
}
