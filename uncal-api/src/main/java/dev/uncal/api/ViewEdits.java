package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * What a user did to a view.
 *
 * @param base the view as the user got it, in whose numbers the edits are
 * @param places where an edit stands in the edited view, or else in its base
 */
public record ViewEdits(Graph base, Seq<Edit> edits, Map<Edit, Span> places) {
    public Option<Span> placeOf(Edit edit) {
        return places.get(edit);
    }
}
