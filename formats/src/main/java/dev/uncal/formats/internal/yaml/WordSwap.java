package dev.uncal.formats.internal.yaml;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The commonest patch: values get new words, in the quotes that they had. A word holds nothing that could end a token or
 * start another, so the rest of the text reads as before, and need not be read back as after a {@link YamlPatcher}.
 */
final class WordSwap {
    private static final Pattern WORD = Pattern.compile("\\w(?:[\\w.:/@=+ -]*\\w)?");

    private record Swap(int start, int end, String token) {}

    private final Draft draft;
    private final Outline outline;
    private final Lines lines;
    private final Geometry geometry;

    private WordSwap(Draft draft, Geometry geometry) {
        this.draft = draft;
        this.outline = draft.content().outline();
        this.lines = new Lines(outline.source().text());
        this.geometry = geometry;
    }

    /** The text that holds the draft, if all its edits are of this kind. */
    static Option<String> write(Draft draft, Geometry geometry) {
        return draft.content().outline().heirs().isEmpty() ? new WordSwap(draft, geometry).write() : Option.none();
    }

    private Option<String> write() {
        List<Swap> swaps = new ArrayList<>();
        for (int node : draft.editedNodes()) {
            Option<Swap> swap = swapAt(node);
            if (swap.isEmpty()) {
                return Option.none();
            }
            swaps.add(swap.get());
        }
        swaps.sort(Comparator.comparingInt(Swap::start));
        String old = outline.source().text();
        List<String> pieces = new ArrayList<>();
        int copied = 0;
        for (Swap swap : swaps) {
            pieces.add(old.substring(copied, swap.start));
            pieces.add(swap.token);
            copied = swap.end;
        }
        pieces.add(old.substring(copied));
        return Option.some(String.join("", pieces));
    }

    private Option<Swap> swapAt(int node) {
        int item = draft.content().writtenItemOf(node);
        if (item == Outline.NONE || !isLoneToken(item)) {
            return Option.none();
        }
        List<Draft.Link> links = draft.links(node);
        if (links.size() != 1 || links.get(0).edge() == Outline.NONE || draft.shape(node) != Draft.Shape.SCALAR) {
            return Option.none();
        }
        return Option.some(links.get(0).label())
                .filter(value -> !value.equals(draft.content().labelOf(item)))
                .flatMap(value -> token(value, item))
                .map(token -> new Swap(outline.start(item), outline.end(item), token));
    }

    /** Whether an item is a scalar without anchor or tag, that follows something else on its only line. */
    private boolean isLoneToken(int item) {
        int start = outline.start(item);
        return (outline.kind(item) == Kind.PLAIN || outline.kind(item).isQuoted())
                && start == outline.contentStart(item)
                && !lines.startsLine(start)
                && !lines.hasBreak(start, outline.end(item));
    }

    /** None unless the value is a word that the item's style holds. */
    private Option<String> token(Label value, int item) {
        Kind style = outline.kind(item);
        if (value instanceof Label.Text text && style.isQuoted()) {
            return Option.when(WORD.matcher(text.value()).matches(), () -> Quotes.spell(text.value(), style, false));
        }
        String plain =
                YamlScalars.spell(value, outline.kind(geometry.parent(item)).isFlow());
        return Option.when(
                style == Kind.PLAIN
                        && WORD.matcher(plain).matches()
                        && YamlScalars.resolve(plain).equals(value),
                plain);
    }
}
