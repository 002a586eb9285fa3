package dev.uncal.matching.internal;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Graph;
import dev.uncal.matching.Host;
import dev.uncal.matching.MatchingProvider;
import dev.uncal.matching.internal.graph.GraphHost;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.matching.internal.search.SearchEngine;

/** The provider that {@code META-INF/services} names. */
public final class DefaultMatchingProvider implements MatchingProvider {
    @Override
    public Searcher newSearcher(Host host) {
        return new SearchEngine(host);
    }

    @Override
    public MutableHost newModel() {
        return new ModelStore();
    }

    @Override
    public IndexedGraph index(Graph graph, Limits limits) {
        return new GraphHost(graph, limits);
    }
}
