package dev.uncal.matching.internal.graph;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.spi.MatchTable;
import dev.uncal.matching.Host;
import dev.uncal.matching.Kind;
import dev.uncal.matching.Match;
import dev.uncal.matching.Pattern;
import dev.uncal.matching.internal.search.MatchCursor;
import dev.uncal.matching.internal.search.SearchEngine;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;

/** All matches of a pattern in a graph, in the order of the host's numbers: by the first parameter, then the second. */
public final class GraphMatches implements MatchTable {
    private final GraphHost host;
    private final List<String> parameters;
    private final ArrayList<int[]> rows = new ArrayList<>();

    /** Each match counts against the limit with the edges that would show it. */
    public GraphMatches(GraphHost host, Pattern pattern, Limits limits) {
        this.host = host;
        parameters = pattern.parameters();
        int[] free = new int[parameters.size()];
        Arrays.fill(free, Host.NONE);
        MatchCursor answers = new SearchEngine(host).search(pattern, free);
        for (int[] row = answers.next(); row != null; row = answers.next()) {
            rows.add(row);
            limits.checkEdges(rows.size() * (free.length + 1L));
        }
        rows.sort(Arrays::compare);
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public Value get(int row, int column) {
        int element = rows.get(row)[column];
        if (element < 0) {
            return new Scalar(element == Host.NONE ? Label.NULL : Label.of(Match.encodeCount(element)));
        } else if (host.original(element) == Host.NONE) {
            return new Scalar(Label.text(host.name(element)));
        } else if (host.kind(element) == Kind.RELATION) {
            return new Edge(host.original(element));
        }
        int entry = host.entry(element);
        return new Node(host.original(element), Option.when(entry != Host.NONE, () -> host.original(entry)));
    }
}
