package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.graph.Graph;
import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The place nearest the root for each node, found breadth-first. There a node on a cycle is written as JSON. */
final class ShortestPaths {
    private final GroupedGraph grouped;
    private final Graph graph;
    private final int[] homeEdges;

    /** Each node's index in the array that holds it at home, if an array does. */
    private final int[] indexes;

    ShortestPaths(GroupedGraph grouped) {
        this.grouped = grouped;
        graph = grouped.graph();
        homeEdges = new int[graph.nodeCount()];
        indexes = new int[graph.nodeCount()];
        Arrays.fill(homeEdges, GroupedGraph.NONE);
        IntArrayList queue = IntArrayList.of(grouped.root());
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.getInt(next);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (grouped.isElement(edge)) {
                    offer(edge, edge - graph.firstEdge(node), queue);
                } else if (!grouped.isRepeat(edge)) {
                    int index = grouped.nextRepeat(edge) == GroupedGraph.NONE ? GroupedGraph.NONE : 0;
                    for (int same = edge; same != GroupedGraph.NONE; same = grouped.nextRepeat(same)) {
                        offer(same, index++, queue);
                    }
                }
            }
        }
    }

    boolean leadsHome(int edge) {
        return homeEdges[graph.target(edge)] == edge;
    }

    /** The keys and indexes from the root to a node's home. */
    List<String> pathTo(int node) {
        List<String> path = List.empty();
        for (int at = node; at != grouped.root(); at = graph.source(homeEdges[at])) {
            if (indexes[at] != GroupedGraph.NONE) {
                path = path.prepend(Integer.toString(indexes[at]));
            }
            if (!grouped.isElement(homeEdges[at])) {
                path = path.prepend(grouped.key(homeEdges[at]));
            }
        }
        return path;
    }

    private void offer(int edge, int index, IntArrayList queue) {
        int target = graph.target(edge);
        if (homeEdges[target] == GroupedGraph.NONE && target != grouped.root()) {
            homeEdges[target] = edge;
            indexes[target] = index;
            queue.add(target);
        }
    }
}
