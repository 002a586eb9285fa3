package dev.uncal.formats.internal.dot;

import dev.uncal.formats.internal.dot.syntax.DotText;
import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** A label that a patch is to write, with the digits that were typed for it if it is a number. */
record SpelledLabel(Label label, Option<String> digits) {
    static SpelledLabel of(Label label, TypedText typed) {
        return new SpelledLabel(label, Numerals.typed(typed, label));
    }

    static SpelledLabel of(Edit.Insert edge) {
        return of(edge.label(), edge.text());
    }

    /** What an old edge is to say, if it stays and gets another label or other digits. */
    static Option<SpelledLabel> replacing(Delta delta, int edge) {
        return Option.when(
                        !delta.isNewEdge(edge) && !delta.isDeleted(edge),
                        () -> of(delta.label(edge), delta.textOf(edge)))
                .filter(spelled -> delta.isRenamed(edge) || spelled.digits.isDefined());
    }

    /** As a DOT ID, without quotes if {@code bare} and it needs none. */
    String spell(boolean bare) {
        return digits.fold(() -> DotLabels.spell(label, bare), typed -> DotText.spell(typed, bare));
    }
}
