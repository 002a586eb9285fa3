package dev.uncal.runtime.internal.put.task;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.model.DraftObject;
import dev.uncal.runtime.internal.put.request.Request;
import dev.uncal.runtime.internal.put.request.Task;
import dev.uncal.runtime.internal.put.request.Way;
import io.vavr.collection.List;
import io.vavr.collection.Stream;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * Leads a reference of a model to another object, by giving the source reference behind it another end. The object that
 * holds the reference, and its old target, stay as they are.
 *
 * @param ends the ends of source references that are the old target, the likeliest first
 * @param targets the objects of a draft that the new target may be
 */
record RetargetTask(Request request, List<End> ends, Function<Draft, List<DraftObject>> targets) implements Task {
    /** The object that a source reference leads to, or the one that holds it. */
    record End(int edge, boolean isTarget) {}

    @Override
    public Turn turn() {
        return Turn.LINKED;
    }

    @Override
    public Stream<List<Way>> tiers(Draft draft) {
        List<DraftObject> objects = targets.apply(draft);
        return ends.toStream()
                .flatMap(end -> objects.flatMap(object -> lead(draft, end, object)))
                .map(List::of);
    }

    private Option<Way> lead(Draft draft, End end, DraftObject object) {
        Graph source = draft.graph();
        int old = end.edge();
        // The task for the reference's other end may have replaced it already.
        Option<Integer> replacement = draft.deleted().contains(old) ? replacementOf(draft, old) : Option.none();
        if (draft.deleted().contains(old) && replacement.isEmpty()) {
            return Option.none();
        }
        int current = replacement.getOrElse(old);
        int owner = end.isTarget() ? draft.source(current) : object.body();
        Edit.Insert link = new Edit.Insert(
                owner,
                source.label(old),
                end.isTarget() ? object.handle() : draft.target(current),
                owner == source.source(old) ? old : Edit.Insert.LAST);
        Draft led = replacement.isDefined()
                ? draft.replacing(current, link)
                : draft.delete(old).insert(link.source(), link.label(), link.target(), link.after());
        return Option.some(
                new Way(led, List.of(old, replacement.getOrElse(draft.edgeCount())), List.empty(), Way.Standing.PLAIN));
    }

    private static Option<Integer> replacementOf(Draft draft, int old) {
        Graph source = draft.graph();
        return draft.addedByLabel()
                .getOrElse(source.label(old), List.empty())
                .find(edge -> draft.added().get(edge - source.edgeCount()).after() == old
                        || (draft.target(edge) == source.target(old) && !draft.isNewNode(draft.source(edge))));
    }

    @Override
    public Diagnostic whyNot() {
        return request.cannot("no reference of the source would lead there")
                .withHint("add the new target with one put, and refer to it with the next");
    }
}
