package dev.uncal.formats.internal.dot;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the edges that a statement states, and what is to become of it.
 *
 * @param step which operator of the chain it belongs to; the tail and head are indexes into the endpoints around that
 * @param label its new label, if it gets one in this statement
 */
record StatedEdge(
        int step,
        int tail,
        int head,
        boolean removed,
        @Nullable Label label,
        List<Edit.Insert> before,
        List<Edit.Insert> after) {

    boolean isChanged() {
        return removed || label != null;
    }

    boolean hasNewSiblings() {
        return !before.isEmpty() || !after.isEmpty();
    }
}
