package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphRows;
import dev.uncal.lang.graph.Marker;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;

/** One node's labelled edges and output markers, gathered depth-first through ε. */
public record Closure(IntList edges, SortedSet<Marker> outputs) {
    public static Closure of(GraphRows graph, int node) {
        IntArrayList edges = new IntArrayList();
        IntSet entered = new IntOpenHashSet(1);
        search(graph, node, entered, edge -> !edges.add(edge));
        SortedSet<Marker> outputs = graph.outputs(node);
        for (int other : entered) {
            outputs = outputs.addAll(graph.outputs(other));
        }
        return new Closure(edges, outputs);
    }

    /** Whether a node has a labelled edge other than this one. */
    public static boolean hasOther(GraphRows graph, int node, int edge) {
        int first = graph.firstEdge(node);
        boolean isPlain = first == graph.endEdge(node) || (first == edge && first + 1 == graph.endEdge(node));
        return !isPlain && anyEdge(graph, node, other -> other != edge);
    }

    /** Whether a labelled edge passes the test. The search stops at the first. */
    static boolean anyEdge(GraphRows graph, int node, IntPredicate test) {
        return search(graph, node, new IntOpenHashSet(1), test);
    }

    private static boolean search(GraphRows graph, int node, IntSet entered, IntPredicate stop) {
        IntArrayList suspended = new IntArrayList();
        int edge = graph.firstEdge(node);
        int end = graph.endEdge(node);
        while (edge < end || !suspended.isEmpty()) {
            if (edge == end) {
                end = suspended.popInt();
                edge = suspended.popInt();
            } else if (graph.labelId(edge) != Graph.EPSILON_ID) {
                if (stop.test(edge++)) {
                    return true;
                }
            } else {
                int next = graph.target(edge++);
                if (next != node && entered.add(next)) {
                    suspended.push(edge);
                    suspended.push(end);
                    edge = graph.firstEdge(next);
                    end = graph.endEdge(next);
                }
            }
        }
        return false;
    }
}
