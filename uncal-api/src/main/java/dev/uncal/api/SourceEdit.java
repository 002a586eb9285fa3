package dev.uncal.api;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * One change to a source.
 *
 * @param edit in the numbers of the old source's {@link Document#graph}
 * @param path the labels from the root down to the edge: its old label if it is renamed or deleted, and its new one if it
 *     is inserted. For a {@link Edit.Reshape}, down to the node.
 * @param place in the old text: the label that is renamed or deleted, or else the nearest old label above the change. An
 *     insertion at the root has none.
 */
public record SourceEdit(Edit edit, Seq<Label> path, Option<Span> place) {
    /**
     * The new label of a renaming or an insertion. A number is given as it is written, such as {@code 0755} or {@code 3.10},
     * while the edit's label is its value.
     */
    public Option<String> written() {
        Option<Label> label = edit instanceof Edit.Rename rename
                ? Option.some(rename.label())
                : edit instanceof Edit.Insert insert ? Option.some(insert.label()) : Option.none();
        return label.map(own -> edit.text()
                .spelling()
                .filter(any -> Labels.isNumber(own))
                .fold(own::toString, TypedText.Spelling::text));
    }
}
