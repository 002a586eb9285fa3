package dev.uncal.formats.internal.yaml;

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
final class YamlPatcher {
    private final Draft draft;
    private final Merges merges;
    private final Limits limits;
    private final Lines lines;
    private final Geometry geometry;
    private final Anchors anchors;
    private final Marks marks;

    YamlPatcher(Draft draft, Merges merges, Limits limits) {
        Outline outline = draft.content().outline();
        this.draft = draft;
        this.merges = merges;
        this.limits = limits;
        this.lines = new Lines(outline.source().text());
        this.geometry = new Geometry(outline, lines);
        this.anchors = new Anchors(draft);
        this.marks = new Marks(draft, geometry);
    }

    /** The new text, if it is known to hold the draft without being read back. */
    Option<String> swapWords() {
        return WordSwap.write(draft, geometry);
    }

    /** The graph of a text that holds the draft. Each further round spells some string more plainly, so they are few. */
    YamlGraph patch() {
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
            } else if (!marks.raiseCare(misread)) {
                throw new IllegalStateException("the patched text does not hold the intended graph");
            }
        }
    }

    /** The value of a last block scalar whose final line feed is not in the text. Readers differ on whether it has one. */
    private static Option<Label> openBlock(YamlGraph content) {
        Outline outline = content.outline();
        int last = outline.size() - 1;
        boolean isOpen = outline.kind(last).isBlockScalar()
                && outline.end(last) == outline.end(Outline.STREAM)
                && content.labelOf(last) instanceof Label.Text text
                && text.value().endsWith("\n");
        return Option.when(isOpen, () -> content.labelOf(last));
    }

    private String write() {
        while (true) {
            int named = anchors.inventedCount();
            String text = StreamWriter.write(new Rewrite(draft, merges, geometry, anchors, marks, limits));
            if (anchors.inventedCount() == named) {
                return text;
            }
        }
    }

    private YamlGraph read(String text) {
        try {
            return GraphReader.read(
                    new SourceText(draft.content().outline().source().name(), text), limits);
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }

    private IntSet misread(YamlGraph patched) {
        return Sameness.differences(draft, draft.content().root(), new Draft(patched, List.of()), patched.root());
    }
}
