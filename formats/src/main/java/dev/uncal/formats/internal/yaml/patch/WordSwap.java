package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.NodeShape;
import dev.uncal.formats.internal.tree.edit.TreeEdge;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.parse.SingleToken;
import dev.uncal.formats.internal.yaml.syntax.ItemKind;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlScalars;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.TextPatch;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The commonest patch: values get new words, in the quotes that they had. A word holds nothing that could end a token or
 * start another, so the rest of the text reads as before, and only the new words need to be read back.
 */
public final class WordSwap {
    private static final Pattern WORD = Pattern.compile("\\w(?:[\\w.:/@=+ -]*\\w)?");

    private record Swap(int item, String token, Label value) {}

    private final List<Swap> swaps = new ArrayList<>();
    private final EditedTree<YamlGraph> edits;
    private final YamlTree tree;
    private final YamlLines lines;
    private final EntryPositions positions;

    private WordSwap(EditedTree<YamlGraph> edits, EntryPositions positions) {
        this.edits = edits;
        this.tree = edits.original().tree();
        this.lines = new YamlLines(tree.source().text());
        this.positions = positions;
    }

    /** None unless all the edits are of this kind. */
    public static Option<WordSwap> of(EditedTree<YamlGraph> edits, EntryPositions positions) {
        WordSwap swap = new WordSwap(edits, positions);
        return Option.when(swap.tree.heirs().isEmpty() && swap.find(), swap);
    }

    public String write() {
        TextPatch patch = new TextPatch(tree.source().text());
        for (Swap swap : swaps) {
            patch.replace(tree.start(swap.item), tree.end(swap.item), swap.token);
        }
        return patch.apply();
    }

    /** Whether each new word has its value where it stands in the written text. */
    public boolean readsBack(String written) {
        YamlLines text = new YamlLines(written);
        int shift = 0;
        for (Swap swap : swaps) {
            int start = tree.start(swap.item) + shift;
            int end = start + swap.token.length();
            boolean inFlow = isInFlow(swap.item);
            int column = inFlow ? 0 : positions.outline().indentAround(swap.item);
            if (!SingleToken.readsAs(text, start, end, inFlow, column, swap.value)) {
                return false;
            }
            shift = end - tree.end(swap.item);
        }
        return true;
    }

    private boolean find() {
        for (int node : edits.delta().touched()) {
            int item = edits.original().writtenItemOf(node);
            Option<String> token = item == YamlTree.NONE || !isLoneToken(item) ? Option.none() : newToken(node, item);
            if (token.isEmpty()) {
                return false;
            }
            swaps.add(new Swap(item, token.get(), edits.valueOf(node)));
        }
        swaps.sort(Comparator.comparingInt(Swap::item));
        return true;
    }

    private boolean isInFlow(int item) {
        return tree.kind(positions.outline().parent(item)).isFlow();
    }

    private Option<String> newToken(int node, int item) {
        List<TreeEdge> links = edits.links(node);
        if (links.size() != 1 || links.get(0).isNew() || edits.shape(node) != NodeShape.SCALAR) {
            return Option.none();
        }
        TypedText text = edits.textOf(node);
        if (!text.isNone()) {
            return typedToken(node, item, text);
        }
        return Option.some(links.get(0).label())
                .filter(value -> !value.equals(edits.original().labelOf(item)))
                .flatMap(value -> token(value, item));
    }

    /** None unless a word was typed, and nothing else. */
    private Option<String> typedToken(int node, int item, TypedText text) {
        return text.spelling()
                .filter(spelling -> text.equals(TypedText.NONE.withSpelling(spelling)))
                .flatMap(spelling -> new TypedTokens(edits).tokenOf(node, ValueSlot.Role.ELEMENT, isInFlow(item)))
                .filter(token ->
                        tree.kind(item) == ItemKind.PLAIN && WORD.matcher(token).matches());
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
        String plain = YamlScalars.spell(value, isInFlow(item));
        return Option.when(
                style == ItemKind.PLAIN
                        && WORD.matcher(plain).matches()
                        && YamlScalars.resolve(plain).equals(value),
                plain);
    }
}
