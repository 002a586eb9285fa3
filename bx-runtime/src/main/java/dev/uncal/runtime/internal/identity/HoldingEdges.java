package dev.uncal.runtime.internal.identity;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.SpanningTree;
import io.vavr.Lazy;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** Tells the edges of a source that hold their targets from those that only refer to them. */
final class HoldingEdges {
    private final Graph graph;
    private final Option<ModelObjects> objects;
    private final Lazy<SpanningTree> tree;
    private final Lazy<Map<Integer, List<Integer>>> references = Lazy.of(this::findReferences);

    /** A model says which edges are references. Elsewhere a shortest path holds a shared node. */
    HoldingEdges(Source source) {
        graph = source.graph();
        objects = source.modelObjects();
        tree = Lazy.of(() -> SpanningTree.ofHolders(source));
    }

    /** The edge that holds a node, or {@link SpanningTree#NONE}. */
    int holderOf(int node) {
        return tree.get().entry(node);
    }

    boolean holds(int edge) {
        return holderOf(graph.target(edge)) == edge;
    }

    /** The other edges that lead where this one does. */
    List<Integer> othersLike(int edge) {
        int node = graph.target(edge);
        return references
                .get()
                .getOrElse(node, List.empty())
                .prepend(holderOf(node))
                .filter(other -> other != edge && other != SpanningTree.NONE && graph.label(other) != Label.EPSILON);
    }

    /** One number for the nodes by which an object of a model is reached. Any other node stands for itself. */
    int objectAt(int node) {
        return objects.map(model -> model.objectOf(node))
                .filter(object -> object != ModelObjects.NONE)
                .getOrElse(node);
    }

    private Map<Integer, List<Integer>> findReferences() {
        return Iterator.range(0, graph.edgeCount())
                .filter(edge -> !holds(edge) && tree.get().reaches(graph.source(edge)))
                .toList()
                .groupBy(graph::target);
    }
}
