package dev.uncal.formats.internal.files;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.RepeatedKey;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.format.TextTrait;
import dev.uncal.lang.graph.Graph;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/**
 * The first document of a {@link FileSet}, with a graph that leads on into the other files. Each node and edge is
 * described by the file that has it.
 */
public abstract class JoinedDocument implements StoredGraph {
    protected final FileSet files;
    protected final StoredGraph own;
    private final Graph graph;

    protected JoinedDocument(FileSet files, Graph graph) {
        this.files = files;
        this.own = files.first().document();
        this.graph = graph;
    }

    @Override
    public final Graph graph() {
        return graph;
    }

    @Override
    public final Format format() {
        return own.format();
    }

    @Override
    public final SourceText text() {
        return own.text();
    }

    @Override
    public final byte[] bytes() {
        return own.bytes();
    }

    @Override
    public final Option<GraphSchema> schema() {
        return own.schema();
    }

    @Override
    public final Seq<RepeatedKey> repeatedKeys() {
        return files.repeatedKeys();
    }

    @Override
    public final boolean isStream() {
        return own.isStream();
    }

    @Override
    public final boolean hasArrays() {
        return own.hasArrays();
    }

    @Override
    public final Option<IntFunction<String>> nodeNames() {
        return Option.none();
    }

    @Override
    public final Option<Span> placeOf(int edge) {
        return files.placeOf(edge);
    }

    @Override
    public final boolean isAlias(int edge) {
        return files.askOfEdge(edge, StoredGraph::isAlias);
    }

    @Override
    public final Option<Span> inheritedAt(int edge) {
        return files.askOfEdge(edge, StoredGraph::inheritedAt);
    }

    @Override
    public final Set<TextTrait> traits() {
        return files.traits();
    }

    @Override
    public final TypedText textOf(int edge) {
        return files.askOfEdge(edge, StoredGraph::textOf);
    }

    @Override
    public final TypedText textOfNode(int node) {
        return files.askOfNode(node, StoredGraph::textOfNode);
    }

    @Override
    public final boolean isArray(int node) {
        return files.askOfNode(node, StoredGraph::isArray);
    }
}
