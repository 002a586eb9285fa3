package dev.uncal.runtime.internal.move;

import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;

/**
 * One way to carry a move back.
 *
 * @param touched the edges of the draft that it renames or adds, without those below new nodes
 * @param invented the edges whose label nothing determines
 */
public record Moved(Draft draft, List<Integer> touched, List<Integer> invented) {
    /** The way of a move that earlier edits have made. */
    static Moved already(Draft draft) {
        return new Moved(draft, List.empty(), List.empty());
    }
}
