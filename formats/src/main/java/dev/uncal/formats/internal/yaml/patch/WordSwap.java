package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.graph.YamlDraft;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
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

    private final YamlDraft draft;
    private final YamlTree tree;
    private final YamlLines lines;
    private final EntryPositions positions;

    private WordSwap(YamlDraft draft, EntryPositions positions) {
        this.draft = draft;
        this.tree = draft.content().tree();
        this.lines = new YamlLines(tree.source().text());
        this.positions = positions;
    }

    /** The text that holds the draft, if all its edits are of this kind. */
    static Option<String> write(YamlDraft draft, EntryPositions positions) {
        return draft.content().tree().heirs().isEmpty() ? new WordSwap(draft, positions).write() : Option.none();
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
        String old = tree.source().text();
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
        if (item == YamlTree.NONE || !isLoneToken(item)) {
            return Option.none();
        }
        List<YamlDraft.Link> links = draft.links(node);
        if (links.size() != 1 || links.get(0).edge() == YamlTree.NONE || draft.shape(node) != YamlDraft.Shape.SCALAR) {
            return Option.none();
        }
        return Option.some(links.get(0).label())
                .filter(value -> !value.equals(draft.content().labelOf(item)))
                .flatMap(value -> token(value, item))
                .map(token -> new Swap(tree.start(item), tree.end(item), token));
    }

    /** Whether an item is a scalar without anchor or tag, that follows something else on its only line. */
    private boolean isLoneToken(int item) {
        int start = tree.start(item);
        return (tree.kind(item) == ItemKind.PLAIN || tree.kind(item).isQuoted())
                && start == tree.contentStart(item)
                && !lines.startsLine(start)
                && !lines.hasBreak(start, tree.end(item));
    }

    /** None unless the value is a word that the item's style holds. */
    private Option<String> token(Label value, int item) {
        ItemKind style = tree.kind(item);
        if (value instanceof Label.Text text && style.isQuoted()) {
            return Option.when(WORD.matcher(text.value()).matches(), () -> Quotes.spell(text.value(), style, false));
        }
        String plain =
                YamlScalars.spell(value, tree.kind(positions.parent(item)).isFlow());
        return Option.when(
                style == ItemKind.PLAIN
                        && WORD.matcher(plain).matches()
                        && YamlScalars.resolve(plain).equals(value),
                plain);
    }
}
