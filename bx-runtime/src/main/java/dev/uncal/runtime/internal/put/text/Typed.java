package dev.uncal.runtime.internal.put.text;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.change.TextPart;
import dev.uncal.runtime.internal.put.request.Request;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Predicate;

/**
 * The text that the user gave one edge or node of the view.
 *
 * @param shown what the base had there
 * @param label none for a node
 * @param isAlone whether the text is the whole edit, and does not come with a new label
 * @param path in the view
 */
record Typed(
        TypedText text, TypedText shown, Option<Label> label, boolean isAlone, Lazy<String> path, Option<Span> place) {
    /** The parts whose loss the user must hear of. Every label is spelled somehow, and a new part mostly has no tag. */
    List<TextPart> notable() {
        return TextPart.of(text)
                .filter(part -> part == TextPart.SPELLING
                        ? isAlone || label.exists(own -> TextPart.isUnusualNumber(own, text))
                        : part.isWrittenIn(text) || part.isWrittenIn(shown));
    }

    Typed keeping(Predicate<TextPart> test) {
        return withText(TextPart.keeping(text, test));
    }

    Typed withText(TypedText other) {
        return new Typed(other, shown, label, isAlone, path, place);
    }

    Seq<Diagnostic> notCarried(String reason) {
        return notable()
                .map(part -> Diagnostic.at(place, "warning: " + part.at(path.get()) + " is not put back: " + reason));
    }

    /** The text as an edit that can be refused. */
    Request asRequest(Edit edit) {
        return new Request(
                0, edit, Lazy.of(() -> "change " + TextPart.of(text).head().at(path.get())), place, List.empty());
    }
}
