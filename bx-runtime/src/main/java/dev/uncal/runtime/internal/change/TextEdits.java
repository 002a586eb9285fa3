package dev.uncal.runtime.internal.change;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;

/**
 * What a user typed into a view, beyond its labels.
 *
 * @param edits all edits of the base, with their texts. An old edge or node has only the parts that the user changed, and
 *     a moved edge has them on a renaming of its own.
 * @param shown how the base was written, as far as that is known
 * @param places where an edit stands in the user's files
 * @param notes about the differences from the base that were not taken for edits
 */
public record TextEdits(
        Seq<Edit> edits, Presentation shown, Function<Edit, Option<Span>> places, Seq<Diagnostic> notes) {
    /** Of edits that were not found by comparing files. */
    public static TextEdits given(Seq<Edit> edits) {
        return new TextEdits(edits, Presentation.PLAIN, edit -> Option.none(), List.empty());
    }

    /** The edits that change the graph or its brackets, without their texts. They are what a put searches by. */
    public static Seq<Edit> labelsOf(Graph base, Seq<Edit> edits) {
        return edits.reject(edit -> edit.isTextOnly(base))
                .map(edit -> edit.text().isNone() ? edit : edit.withText(TypedText.NONE));
    }

    public boolean isEmpty() {
        return edits.forAll(edit -> edit.text().isNone());
    }
}
