package dev.uncal.formats.internal.schema;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.NodeType;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import io.vavr.Lazy;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A stored graph that also objects to the edits that would break a schema. It is validated when the first edit comes. */
public final class GuardedGraph implements StoredGraph {
    private final StoredGraph stored;
    private final GraphSchema schema;
    private final Lazy<GraphSchema.Verdict> verdict;

    public GuardedGraph(StoredGraph stored, GraphSchema schema) {
        this.stored = stored;
        this.schema = schema;
        this.verdict = Lazy.of(() -> schema.check(stored));
    }

    /** A document without its guard, if it has one. */
    public static StoredGraph unguarded(StoredGraph document) {
        return document instanceof GuardedGraph guarded ? guarded.stored : document;
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return stored.objection(delta).orElse(() -> breach(delta));
    }

    @Override
    public Option<Diagnostic> veto(Delta delta) {
        return stored.veto(delta);
    }

    @Override
    public StoredGraph patch(Delta delta) {
        for (Diagnostic breach : breach(delta)) {
            throw UncalException.badInput(breach);
        }
        return new GuardedGraph(stored.patch(delta), schema);
    }

    private Option<Diagnostic> breach(Delta delta) {
        return delta.isEmpty() ? Option.none() : verdict.get().objection(delta);
    }

    @Override
    public Seq<RepeatedKey> repeatedKeys() {
        return stored.repeatedKeys();
    }

    @Override
    public boolean isStream() {
        return stored.isStream();
    }

    @Override
    public Option<GraphSchema> schema() {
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
    public TypedText textOf(int edge) {
        return stored.textOf(edge);
    }

    @Override
    public TypedText textOfNode(int node) {
        return stored.textOfNode(node);
    }

    @Override
    public boolean isArray(int node) {
        return stored.isArray(node);
    }

    @Override
    public Set<TextTrait> traits() {
        return stored.traits();
    }

    @Override
    public boolean isAlias(int edge) {
        return stored.isAlias(edge);
    }

    @Override
    public Option<Span> inheritedAt(int edge) {
        return stored.inheritedAt(edge);
    }

    @Override
    public Seq<Edit> implied(Delta delta) {
        return stored.implied(delta);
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
