package dev.uncal.formats.internal.yaml.patch;

import dev.uncal.formats.internal.tree.edit.EditedTree;
import dev.uncal.formats.internal.tree.edit.TreeComparison;
import dev.uncal.formats.internal.yaml.graph.Merges;
import dev.uncal.formats.internal.yaml.graph.YamlGraph;
import dev.uncal.formats.internal.yaml.syntax.YamlLines;
import dev.uncal.formats.internal.yaml.syntax.YamlOutline;
import dev.uncal.formats.internal.yaml.syntax.YamlTree;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.Function;

/**
 * Writes an edited tree as text. The old text is walked in the order of the new one, since that decides where
 * anchors go; whatever holds no edit, anchor or alias is copied in one piece.
 */
public final class YamlPatcher {
    private final EditedTree<YamlGraph> edits;
    private final Merges merges;
    private final Limits limits;

    private final EntryPositions positions;
    private final Anchors anchors;
    private final DirtyItems dirty;

    public YamlPatcher(EditedTree<YamlGraph> edits, Merges merges, EntryPositions positions, Limits limits) {
        this.edits = edits;
        this.merges = merges;
        this.limits = limits;
        this.positions = positions;
        this.anchors = new Anchors(edits);
        this.dirty = new DirtyItems(edits, positions);
    }

    /**
     * The graph of a text that holds the edits, and then their comments.
     *
     * @param written what {@link #write} gave
     */
    public YamlGraph settle(String written, Function<String, YamlGraph> reader) {
        YamlGraph patched = settleValues(written, reader);
        while (TypedComments.areIn(edits.delta())) {
            String text = TypedComments.write(edits, patched);
            if (text.equals(patched.tree().source().text())) {
                break;
            }
            patched = reader.apply(text);
            // A block scalar may take in a new comment, or the blank lines behind one that is gone.
            IntSet misread = misread(patched);
            if (misread.isEmpty()) {
                break;
            } else if (!dirty.raiseCare(misread)) {
                throw new IllegalStateException("a typed comment changes the patched text's graph");
            }
            patched = settleValues(write(), reader);
        }
        requireTokens(patched);
        return patched;
    }

    /** Each typed tag must be there, and each typed token that its place can hold. */
    private void requireTokens(YamlGraph patched) {
        if (edits.delta()
                .touched()
                .intStream()
                .allMatch(node -> edits.textOf(node).isNone())) {
            return;
        }
        YamlOutline outline = new YamlOutline(patched.tree());
        TypedTokens typed = new TypedTokens(edits);
        TreeComparison.locate(edits, patched, new TreeComparison.Partners() {
            @Override
            public void nodes(int meant, int read) {
                int item = patched.itemOf(read);
                if (item != YamlTree.STREAM && !typed.arrived(meant, outline, item, dirty.careFor(meant))) {
                    throw new IllegalStateException("the patched text does not hold what was typed");
                }
            }
        });
    }

    /** Each further round spells some string more plainly, so they are few. */
    private YamlGraph settleValues(String written, Function<String, YamlGraph> reader) {
        for (String text = written; ; text = write()) {
            YamlGraph patched = reader.apply(text);
            IntSet misread = misread(patched);
            Option<Label> open = openBlock(patched);
            boolean isNewlyOpen = open.isDefined() && !open.equals(openBlock(edits.original()));
            if ((isNewlyOpen || !misread.isEmpty()) && !text.endsWith("\n") && !text.endsWith("\r")) {
                // A block scalar that has come last may need the final line end that the file did without.
                YamlGraph closed = reader.apply(
                        text + new YamlLines(edits.original().tree().source().text()).firstBreak());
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

    public String write() {
        while (true) {
            int named = anchors.inventedCount();
            String text = StreamWriter.write(new WriteAttempt(edits, merges, positions, anchors, dirty, limits));
            if (anchors.inventedCount() == named) {
                return text;
            }
        }
    }

    /** An override may stand elsewhere among the keys than the inherited member did. */
    private IntSet misread(YamlGraph patched) {
        return TreeComparison.misread(edits, patched, false);
    }
}
