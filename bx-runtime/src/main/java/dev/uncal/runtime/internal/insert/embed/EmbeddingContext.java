package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.internal.syntax.OnInsert;
import dev.uncal.lang.internal.syntax.Placement;
import dev.uncal.runtime.internal.draft.Conventions;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.insert.derive.SourceForm;
import dev.uncal.runtime.internal.insert.derive.Wanted;
import io.vavr.collection.List;

/**
 * What the embeddings of one inserted edge have in common.
 *
 * @param before the edits that were chosen earlier
 */
public record EmbeddingContext(
        Edit.Insert edit,
        Wanted wanted,
        SourceForm form,
        SourceNeighbours neighbours,
        List<String> onDelete,
        Placement placement,
        Draft before) {
    /** The variables whose edge should be a new one. */
    List<String> wantedNew() {
        return onDelete.removeAll(placement.variables(OnInsert.REUSE)).appendAll(placement.variables(OnInsert.NEW));
    }

    Conventions conventions() {
        return form.conventions();
    }
}
