package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.patch.JsonCommentPass;
import dev.uncal.formats.internal.json.patch.JsonPatcher;
import dev.uncal.formats.internal.json.read.JsonReader;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTexts;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Label;
import io.vavr.Lazy;
import io.vavr.collection.Set;
import java.util.Locale;

/** A file of JSON or of JSON Lines. */
final class JsonDocument extends TreeDocument<JsonTree> {
    private final Limits limits;
    private final JsonTree tree;
    private final Lazy<JsonTexts> texts;

    JsonDocument(Format format, EncodedText text, Limits limits, JsonTree tree) {
        super(format, text);
        this.limits = limits;
        this.tree = tree;
        this.texts = Lazy.of(() -> new JsonTexts(tree));
    }

    @Override
    protected JsonTree parsed() {
        return tree;
    }

    @Override
    protected TreeRules<JsonTree> rules() {
        return new JsonRules();
    }

    @Override
    public TypedText textOf(int edge) {
        return texts.get().ofEdge(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return texts.get().ofNode(node);
    }

    @Override
    public Set<TextTrait> traits() {
        return texts.get().traits();
    }

    @Override
    protected String spell(Label label) {
        return JsonScalars.canSpell(label) ? JsonScalars.spell(label) : "";
    }

    @Override
    protected String splice(Delta delta) {
        String values = new JsonPatcher(edited(delta), limits).patch();
        if (!JsonCommentPass.areIn(delta) || !takesComments()) {
            return values;
        }
        EncodedText changed = text.withText(values);
        JsonTree patched = JsonReader.read(changed, changed.bytes(), tree.isLines(JsonTree.ROOT), limits);
        return new JsonCommentPass(edited(delta), patched, limits).write();
    }

    /** Most readers of JSON refuse a comment, so a file gets its first one only if its name allows them. */
    private boolean takesComments() {
        return traits().contains(TextTrait.SLASH_COMMENTS)
                || text().name().toLowerCase(Locale.ROOT).endsWith(".jsonc");
    }

    @Override
    protected StoredGraph reread(EncodedText changed) {
        return JsonWithRepeats.over(
                new JsonDocument(
                        format,
                        changed,
                        limits,
                        JsonReader.read(changed, changed.bytes(), tree.isLines(JsonTree.ROOT), limits)),
                changed);
    }
}
