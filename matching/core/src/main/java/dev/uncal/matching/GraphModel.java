package dev.uncal.matching;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.matching.MatchingProvider.IndexedGraph;

/**
 * An UnCAL graph as a read-only model. The nodes that its root reaches are entities, and their edges relations. A label
 * is the type of the edges that carry it and of the nodes that those lead to; {@code []} names array elements. Scopes are
 * the clusters of plain DOT, or the root's member {@code scopes}. It is for one thread at a time.
 */
public final class GraphModel {
    private final IndexedGraph host;

    private GraphModel(IndexedGraph host) {
        this.host = host;
    }

    /** Indexes a graph, in linear time if it has no ε edges. It must have a root. */
    public static GraphModel of(Graph graph) {
        return new GraphModel(InstalledMatching.PROVIDER.index(graph, Limits.DEFAULT));
    }

    /** The matcher on this graph. */
    public Matcher matcher() {
        return Matcher.on(host);
    }

    /** The number in the graph of an entity's node. */
    public int nodeOf(Element entity) {
        return original(entity, Kind.ENTITY);
    }

    /** The number in the graph of a relation's edge. */
    public int edgeOf(Element relation) {
        return original(relation, Kind.RELATION);
    }

    private int original(Element element, Kind kind) {
        if (!element.host().equals(host) || element.kind() != kind || host.original(element.id()) == Host.NONE) {
            throw new IllegalArgumentException(element + " is no " + kind + " of this graph");
        }
        return host.original(element.id());
    }
}
