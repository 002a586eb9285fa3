package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.Statement;
import dev.uncal.lang.edit.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the edges that a statement states, and what is to become of it.
 *
 * @param label its new label, if it gets one in this statement
 */
record StatedEdge(
        Statement.Arrow arrow,
        boolean removed,
        @Nullable SpelledLabel label,
        List<Edit.Insert> before,
        List<Edit.Insert> after) {

    boolean isChanged() {
        return removed || label != null;
    }

    boolean hasNewSiblings() {
        return !before.isEmpty() || !after.isEmpty();
    }
}
