package dev.uncal.runtime.internal.put.request;

import dev.uncal.lang.edit.Edit;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * A change of a view, in the numbers of today's view.
 *
 * @param newParts the insertions below inserted edges
 * @param sourceChanged whether today's view differs from the base
 * @param reshapes the brackets of empty nodes, which are no part of the graph
 * @param resorted the moves within a list that the program sorts, which are no edits
 * @param alreadyMade the edits that the source has had meanwhile
 */
public record Located(
        Vector<Request> requests,
        Vector<Edit> newParts,
        boolean sourceChanged,
        List<Request> alreadyMade,
        List<Request> reshapes,
        List<Request> resorted) {
    /** What turns today's view into the one that the user wants. */
    public Seq<Edit> edits() {
        return requests.flatMap(Request::edits).appendAll(newParts);
    }
}
