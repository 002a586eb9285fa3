package dev.uncal.api.internal.direct;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.Delta;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/** One of a file's documents as a graph of its own, so that a run on it costs nothing for the others. */
final class OneDocument implements Source {
    private final Source file;
    private final IntList nodes = new IntArrayList();
    private final IntList edges = new IntArrayList();
    private final Graph graph;

    OneDocument(Source file, int root) {
        this.file = file;
        Graph whole = file.graph();
        GraphBuilder builder = new GraphBuilder();
        Int2IntMap numbers = new Int2IntOpenHashMap();
        IntUnaryOperator number = node -> numbers.computeIfAbsent(node, unseen -> {
            nodes.add(node);
            return builder.addNode();
        });
        builder.setInput(Marker.DEFAULT, number.applyAsInt(root));
        for (int next = 0; next < nodes.size(); next++) {
            for (int edge = whole.firstEdge(nodes.getInt(next)); edge < whole.endEdge(nodes.getInt(next)); edge++) {
                builder.addEdge(next, whole.label(edge), number.applyAsInt(whole.target(edge)));
                edges.add(edge);
            }
        }
        graph = builder.build();
    }

    int nodeInFile(int node) {
        return nodes.getInt(node);
    }

    int edgeInFile(int edge) {
        return edges.getInt(edge);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Option<Span> placeOf(int edge) {
        return file.placeOf(edgeInFile(edge));
    }

    @Override
    public boolean hasArrays() {
        return file.hasArrays();
    }

    @Override
    public boolean isArray(int node) {
        return file.isArray(nodeInFile(node));
    }

    @Override
    public TypedText textOf(int edge) {
        return file.textOf(edgeInFile(edge));
    }

    @Override
    public TypedText textOfNode(int node) {
        return file.textOfNode(nodeInFile(node));
    }

    @Override
    public Option<Diagnostic> objection(Delta delta) {
        return Option.when(!delta.isEmpty(), () -> Diagnostic.of("a document is edited through its file"));
    }
}
