package dev.uncal.formats.internal.schema;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.spi.Format;
import dev.uncal.lang.internal.spi.ModelObjects;
import dev.uncal.lang.internal.spi.NodeType;
import dev.uncal.lang.internal.spi.Schema;
import dev.uncal.lang.internal.spi.StoredGraph;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A stored graph that also objects to the edits that would break a schema. It is validated when the first edit comes. */
public final class GuardedGraph implements StoredGraph {
    private final StoredGraph stored;
    private final Schema schema;
    private final Lazy<Schema.Verdict> verdict;

    public GuardedGraph(StoredGraph stored, Schema schema) {
        this.stored = stored;
        this.schema = schema;
        this.verdict = Lazy.of(() -> schema.check(stored));
    }

    @Override
    public Option<Diagnostic> objection(Seq<Edit> edits) {
        return stored.objection(edits).orElse(() -> breach(edits));
    }

    @Override
    public StoredGraph patch(Seq<Edit> edits) {
        return patch(edits, HashMap.empty());
    }

    @Override
    public StoredGraph patch(Seq<Edit> edits, Map<Integer, String> newIds) {
        for (Diagnostic breach : breach(edits)) {
            throw UncalException.badInput(breach);
        }
        return new GuardedGraph(stored.patch(edits, newIds), schema);
    }

    private Option<Diagnostic> breach(Seq<Edit> edits) {
        return edits.isEmpty() ? Option.none() : verdict.get().objection(edits);
    }

    @Override
    public Option<Schema> schema() {
        return Option.some(schema);
    }

    @Override
    public Option<NodeType> rootType() {
        return Option.some(schema.rootType());
    }

    @Override
    public Graph graph() {
        return stored.graph();
    }

    @Override
    public Option<String> ownNameOf(int node) {
        return stored.ownNameOf(node);
    }

    @Override
    public Option<ModelObjects> modelObjects() {
        return stored.modelObjects();
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return stored.placeOf(edge);
    }

    @Override
    public boolean hasArrays() {
        return stored.hasArrays();
    }

    @Override
    public boolean isArray(int node) {
        return stored.isArray(node);
    }

    @Override
    public Option<String> spellingOf(int edge) {
        return stored.spellingOf(edge);
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return stored.inheritedAt(edge);
    }

    @Override
    public Seq<Edit> implied(Seq<Edit> edits) {
        return stored.implied(edits);
    }

    @Override
    public Format format() {
        return stored.format();
    }

    @Override
    public SourceText text() {
        return stored.text();
    }

    @Override
    public byte[] bytes() {
        return stored.bytes();
    }

    @Override
    public Option<IntFunction<String>> nodeNames() {
        return stored.nodeNames();
    }
}
