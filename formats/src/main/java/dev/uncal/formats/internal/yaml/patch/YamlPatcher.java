package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.Sameness;
import dev.uncal.formats.internal.yaml.graph.YamlDraft;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.graph.YamlReader;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;

/**
 * Writes a draft as text, and reads it back. The old text is walked in the order of the new one, since that decides where
 * anchors go; whatever holds no edit, anchor or alias is copied in one piece.
 */
public final class YamlPatcher {
    private final YamlDraft draft;
    private final Merges merges;
    private final Limits limits;
    private final YamlLines lines;
    private final EntryPositions positions;
    private final Anchors anchors;
    private final DirtyItems dirty;

    public YamlPatcher(YamlDraft draft, Merges merges, Limits limits) {
        YamlTree tree = draft.content().tree();
        this.draft = draft;
        this.merges = merges;
        this.limits = limits;
        this.lines = new YamlLines(tree.source().text());
        this.positions = new EntryPositions(tree, lines);
        this.anchors = new Anchors(draft);
        this.dirty = new DirtyItems(draft, positions);
    }

    /** The new text, if it is known to hold the draft without being read back. */
    public Option<String> swapWords() {
        return WordSwap.write(draft, positions);
    }

    /** The graph of a text that holds the draft. Each further round spells some string more plainly, so they are few. */
    public YamlGraph patch() {
        while (true) {
            String text = write();
            YamlGraph patched = read(text);
            IntSet misread = misread(patched);
            Option<Label> open = openBlock(patched);
            boolean isNewlyOpen = open.isDefined() && !open.equals(openBlock(draft.content()));
            if ((isNewlyOpen || !misread.isEmpty()) && !text.endsWith("\n") && !text.endsWith("\r")) {
                // A block scalar that has come last may need the final line end that the file did without.
                YamlGraph closed = read(text + lines.firstBreak());
                IntSet remaining = misread(closed);
                if (remaining.isEmpty() || remaining.size() < misread.size()) {
                    patched = closed;
                    misread = remaining;
                }
            }
            if (misread.isEmpty()) {
                return patched;
            } else if (!dirty.raiseCare(misread)) {
                throw new IllegalStateException("the patched text does not hold the intended graph");
            }
        }
    }

    /** The value of a last block scalar whose final line feed is not in the text. Readers differ on whether it has one. */
    private static Option<Label> openBlock(YamlGraph content) {
        YamlTree tree = content.tree();
        int last = tree.size() - 1;
        boolean isOpen = tree.kind(last).isBlockScalar()
                && tree.end(last) == tree.end(YamlTree.STREAM)
                && content.labelOf(last) instanceof Label.Text text
                && text.value().endsWith("\n");
        return Option.when(isOpen, () -> content.labelOf(last));
    }

    private String write() {
        while (true) {
            int named = anchors.inventedCount();
            String text = StreamWriter.write(new WriteAttempt(draft, merges, positions, anchors, dirty, limits));
            if (anchors.inventedCount() == named) {
                return text;
            }
        }
    }

    private YamlGraph read(String text) {
        try {
            return YamlReader.read(
                    new SourceText(draft.content().tree().source().name(), text), limits);
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }

    private IntSet misread(YamlGraph patched) {
        return Sameness.differences(draft, draft.content().root(), new YamlDraft(patched, List.of()), patched.root());
    }
}
