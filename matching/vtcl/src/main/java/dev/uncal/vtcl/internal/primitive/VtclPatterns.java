package dev.uncal.vtcl.internal.primitive;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.spi.MatchTable;
import dev.uncal.lang.internal.spi.PatternLanguage;
import dev.uncal.matching.internal.graph.GraphHost;
import dev.uncal.matching.internal.graph.GraphMatches;
import dev.uncal.vtcl.internal.link.MachineLinker;

/** The service behind {@code match("file.vtcl", name)}. */
public final class VtclPatterns implements PatternLanguage {
    @Override
    public MatchTable match(SourceText file, String pattern, Graph graph, Limits limits) {
        GraphHost host = new GraphHost(graph, limits);
        return new GraphMatches(host, MachineLinker.pattern(file, pattern, host, limits), limits);
    }
}
