package dev.uncal.runtime.internal.put.request;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * One of the user's edits, located in today's view. An insertion stands for all that is new below it.
 *
 * @param number its place among the user's edits, from 1
 * @param edit in the numbers of today's view
 * @param wording the edit as a verb phrase, such as {@code rename a.b to c}
 * @param place where it stands in the user's files
 * @param moved the edges that an insertion takes from their old places: its own, or those that arrive below it
 */
public record Request(int number, Edit edit, Lazy<String> wording, Option<Span> place, List<Integer> moved) {
    /** A move is two edits. */
    public List<Edit> edits() {
        return moved.<Edit>map(Edit.Delete::new).append(edit);
    }

    public Request moving(List<Integer> edges) {
        return new Request(number, edit, wording, place, edges);
    }

    public Diagnostic cannot(String reason) {
        return Diagnostic.at(place, "cannot " + wording.get() + ": " + reason);
    }

    public Request at(Edit located) {
        return new Request(number, located, wording, place, moved);
    }
}
