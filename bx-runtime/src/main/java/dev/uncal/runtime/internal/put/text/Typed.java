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
import java.util.regex.Pattern;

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
    private static final Pattern OCTAL = Pattern.compile("[1-7][0-7]*");

    /** The parts whose loss the user must hear of. Every label and every new collection is spelled somehow, and a new
     * part mostly has no tag. */
    List<TextPart> notable() {
        return TextPart.of(text)
                .filter(part -> part == TextPart.SPELLING
                        ? (isAlone && (label.isDefined() || part.isWrittenIn(shown)))
                                || label.exists(own -> TextPart.isUnusualNumber(own, text))
                        : part.isWrittenIn(text) || part.isWrittenIn(shown));
    }

    /**
     * Whether a string was typed in the style that the base showed, while the source has another. The user has then not
     * chosen a style. A view that 0.1 wrote has its own quotes, and no folded blocks.
     */
    boolean leavesStyleTo(TypedText source) {
        return label.exists(own -> own instanceof Label.Text || own instanceof Label.Symbol)
                && styleOf(text).equals(styleOf(shown))
                && !styleOf(shown).equals(styleOf(source))
                && shown.spelling()
                        .map(TypedText.Spelling::format)
                        .equals(source.spelling().map(TypedText.Spelling::format));
    }

    /**
     * A view in another format shows the mode {@code 0644} as {@code 644}. The zero that it hid stays, since {@code 755} is
     * another mode than {@code 0755} to most readers.
     */
    Typed withHiddenZero(TypedText source) {
        String digits = TextPart.SPELLING.in(text).getOrElse("");
        String old = TextPart.SPELLING.in(shown).getOrElse("");
        return source.spelling()
                .filter(own -> own.text().equals("0" + old)
                        && text.spelling().exists(typed -> !typed.format().equals(own.format()))
                        && digits.length() == old.length()
                        && OCTAL.matcher(digits).matches())
                .fold(
                        () -> this,
                        own -> withText(text.withSpelling(new TypedText.Spelling(own.format(), "0" + digits))));
    }

    /** Whether a plain token was typed over a quoted one. */
    boolean dropsQuotes() {
        return styleOf(text).isEmpty() && styleOf(shown).exists(first -> first == '"' || first == '\'');
    }

    /** The quote or the block's indicator with which a spelling starts. */
    private static Option<Character> styleOf(TypedText written) {
        return written.spelling()
                .filter(spelling -> !spelling.text().isEmpty())
                .map(spelling -> spelling.text().charAt(0))
                .filter(first -> "'\"|>".indexOf(first) >= 0);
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
