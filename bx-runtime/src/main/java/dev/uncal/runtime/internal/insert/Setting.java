package dev.uncal.runtime.internal.insert;

import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.draft.Conventions;
import dev.uncal.runtime.internal.draft.Draft;
import io.vavr.collection.List;

/**
 * What the embeddings of one inserted edge have in common.
 *
 * @param before the edits that were chosen earlier
 */
record Setting(
        Edit.Insert edit, Wanted wanted, SourceForm form, Neighbours neighbours, List<String> onDelete, Draft before) {
    Conventions conventions() {
        return form.conventions();
    }
}
