package dev.uncal.formats.internal.json;

import dev.uncal.formats.internal.json.patch.JsonObjections;
import dev.uncal.formats.internal.json.patch.JsonPatcher;
import dev.uncal.formats.internal.json.patch.JsonRevision;
import dev.uncal.formats.internal.json.read.JsonReader;
import dev.uncal.formats.internal.json.syntax.JsonScalars;
import dev.uncal.formats.internal.json.syntax.JsonTree;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.format.EncodedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextDocument;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/** A file of JSON or of JSON Lines. */
final class JsonDocument extends TextDocument {
    private final Limits limits;
    private final JsonTree tree;

    JsonDocument(Format format, EncodedText text, Limits limits, JsonTree tree) {
        super(format, text);
        this.limits = limits;
        this.tree = tree;
    }

    @Override
    public Graph graph() {
        return tree.graph();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return Option.some(tree.placeOf(edge));
    }

    @Override
    public boolean hasArrays() {
        return true;
    }

    @Override
    public boolean isArray(int node) {
        return tree.isArray(node);
    }

    @Override
    public Option<String> spellingOf(int edge) {
        boolean varies = JsonScalars.hasSeveralSpellings(graph().label(edge));
        return varies ? Option.some(tree.placeOf(edge).text()) : Option.none();
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        Seq<Edit> edits = delta.edits();
        return new JsonObjections(tree, new Delta(graph(), edits))
                .first()
                .orElse(() -> text.objection(edits, label -> label == Label.ELEMENT ? "" : JsonScalars.spell(label)));
    }

    @Override
    public StoredGraph patch(Delta delta) {
        Seq<Edit> edits = delta.edits();
        if (edits.isEmpty()) {
            return this;
        }
        for (Diagnostic objection : objection(edits)) {
            throw UncalException.badInput(objection);
        }
        JsonRevision revision = new JsonRevision(tree, edits);
        limits.checkEdges(revision.unfoldedEdges(limits.maxEdges()));
        EncodedText patched = text.withText(new JsonPatcher(tree, revision, limits).patch());
        JsonTree reread = reread(patched);
        if (!revision.isHeldBy(reread)) {
            throw new IllegalStateException("the patched text does not hold the intended graph");
        }
        return new JsonDocument(format, patched, limits, reread);
    }

    private JsonTree reread(EncodedText patched) {
        try {
            return JsonReader.read(patched, patched.bytes(), tree.isLines(JsonTree.ROOT), limits);
        } catch (UncalException e) {
            if (e.kind() == UncalException.Kind.LIMIT) {
                throw e;
            }
            throw new IllegalStateException("the patched text cannot be read: " + e.getMessage(), e);
        }
    }
}
