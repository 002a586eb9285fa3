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
import io.vavr.collection.HashSet;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.collection.Vector;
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
        return Vector.ofAll(files.files()).flatMap(file -> file.document().repeatedKeys());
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
        JoinedFile file = files.ofEdge(edge);
        return file.document().isAlias(edge - file.firstEdge());
    }

    @Override
    public final Option<Span> inheritedAt(int edge) {
        JoinedFile file = files.ofEdge(edge);
        return file.document().inheritedAt(edge - file.firstEdge());
    }

    @Override
    public final Set<TextTrait> traits() {
        return HashSet.ofAll(files.files()).flatMap(file -> file.document().traits());
    }

    @Override
    public final TypedText textOf(int edge) {
        JoinedFile file = files.ofEdge(edge);
        return file.document().textOf(edge - file.firstEdge());
    }

    @Override
    public final TypedText textOfNode(int node) {
        JoinedFile file = files.ofNode(node);
        return file.document().textOfNode(node - file.firstNode());
    }

    @Override
    public final boolean isArray(int node) {
        JoinedFile file = files.ofNode(node);
        return file.document().isArray(node - file.firstNode());
    }
}
