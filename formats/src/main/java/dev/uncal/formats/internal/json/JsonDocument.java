package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.patch.JsonPatcher;
import dev.uncal.formats.internal.json.read.JsonReader;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.formats.internal.tree.TreeDocument;
import dev.uncal.formats.internal.tree.edit.TreeRules;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;

/** A file of JSON or of JSON Lines. */
final class JsonDocument extends TreeDocument<JsonTree> {
    private final Limits limits;
    private final JsonTree tree;

    JsonDocument(Format format, EncodedText text, Limits limits, JsonTree tree) {
        super(format, text);
        this.limits = limits;
        this.tree = tree;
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
    public Option<String> spellingOf(int edge) {
        boolean varies = JsonScalars.hasSeveralSpellings(graph().label(edge));
        return varies ? Option.some(tree.placeOf(edge).text()) : Option.none();
    }

    @Override
    protected String spell(Label label) {
        return JsonScalars.canSpell(label) ? JsonScalars.spell(label) : "";
    }

    @Override
    protected String splice(Delta delta) {
        return new JsonPatcher(edited(delta), limits).patch();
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
