package dev.uncal.api.internal.sync;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.edit.TypedText;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.EpsilonElimination;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.draft.Subgraph;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.put.request.EdgePaths;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One side's view. Unless it has a cycle it is unfolded to a tree, since two programs share different nodes. */
public final class SideView {
    private final String name;
    private final Graph shared;
    private final Presentation presentation;
    private final IntFunction<Option<Span>> places;
    private final IntArrayList origins = new IntArrayList();
    private final Graph graph;
    private final Lazy<EdgePaths> paths = Lazy.of(() -> new EdgePaths(graph()));

    /** @param places where each edge of the view stands in the side's file */
    public SideView(
            String name, Graph view, Presentation presentation, IntFunction<Option<Span>> places, Limits limits) {
        this.name = name;
        this.shared = view;
        this.presentation = presentation;
        this.places = places;
        graph = view.nodeCount() == view.edgeCount() + 1 || hasCycle(view) ? view : unfolded(limits);
    }

    /** Any graph in the form that a side's view has. */
    static Graph plain(Graph graph, Limits limits) {
        Graph reached = EpsilonElimination.of(GraphRows.of(graph), graph.inputs(), limits)
                .graph();
        return new SideView("", reached, Presentation.PLAIN, edge -> Option.none(), limits).graph();
    }

    private static boolean hasCycle(Graph view) {
        int[] entries = new int[view.nodeCount()];
        IntStream.range(0, view.edgeCount()).forEach(edge -> entries[view.target(edge)]++);
        IntArrayList free =
                IntArrayList.toList(IntStream.range(0, entries.length).filter(node -> entries[node] == 0));
        for (int i = 0; i < free.size(); i++) {
            for (int edge = view.firstEdge(free.getInt(i)); edge < view.endEdge(free.getInt(i)); edge++) {
                if (--entries[view.target(edge)] == 0) {
                    free.add(view.target(edge));
                }
            }
        }
        return free.size() < entries.length;
    }

    /** Breadth-first, so that edge n leads to node n + 1. */
    private Graph unfolded(Limits limits) {
        GraphBuilder tree = new GraphBuilder(shared);
        tree.setInput(Marker.DEFAULT, tree.addNode());
        for (int node = 0; node < tree.nodeCount(); node++) {
            int original = node == 0 ? shared.root().get() : shared.target(origins.getInt(node - 1));
            for (int edge = shared.firstEdge(original); edge < shared.endEdge(original); edge++) {
                tree.addEdge(node, shared.labelId(edge), tree.addNode());
                origins.add(edge);
            }
            limits.checkEdges(tree.edgeCount());
        }
        return tree.build();
    }

    public String name() {
        return name;
    }

    public Graph graph() {
        return graph;
    }

    private int origin(int edge) {
        return origins.isEmpty() ? edge : origins.getInt(edge);
    }

    public Option<Span> placeOf(int edge) {
        return edge == Pairing.NONE ? Option.none() : places.apply(origin(edge));
    }

    /** The place of a node's edge at about this position, or else of the edge to the node. */
    Option<Span> placeNear(int node, int position) {
        int edge = Math.min(graph.firstEdge(node) + position, graph.endEdge(node) - 1);
        return edge >= graph.firstEdge(node)
                ? placeOf(edge)
                : paths.get().entry(node).flatMap(this::placeOf);
    }

    /** How a number is written, so that {@code 3.10} does not arrive as {@code 3.1}. Comments are each side's own. */
    public TypedText spellingOf(int edge) {
        return Labels.isNumber(graph.label(edge))
                ? presentation.textOf(origin(edge)).spelling().fold(() -> TypedText.NONE, TypedText.NONE::withSpelling)
                : TypedText.NONE;
    }

    boolean leadsToArray(int edge) {
        return presentation.isArray(shared.target(origin(edge)));
    }

    IntStream edgesOf(int node) {
        return IntStream.range(graph.firstEdge(node), graph.endEdge(node));
    }

    boolean isEmpty(int node) {
        return graph.firstEdge(node) == graph.endEdge(node);
    }

    boolean isValue(int edge) {
        return Labels.isValue(graph.label(edge)) && isEmpty(graph.target(edge));
    }

    /** Whether an edge is all that its node has, and a value. */
    boolean isScalar(int edge) {
        return isValue(edge) && edgesOf(graph.source(edge)).count() == 1;
    }

    /** The path to the node that an edge leaves. */
    String pathAbove(int edge) {
        return paths.get().ofNode(graph.source(edge));
    }

    /** An edge with what lies below it, cut short. */
    String describe(int edge) {
        return Subgraph.of(graph, graph.target(edge))
                .describe(graph.label(edge))
                .replaceFirst("^\\[]: ", "");
    }
}
