package dev.uncal.formats.internal.uncal;

import dev.uncal.formats.internal.graph.Numerals;
import dev.uncal.formats.internal.graph.Reachability;
import dev.uncal.formats.internal.graph.Writable;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a tree as nested braces, and any other graph as one cycle that defines its roots and shared nodes. */
final class UncalWriter {
    /** A longer path goes on in a definition, so that the text stays far below the limit on nesting. */
    private static final int MAX_NESTING = 40;

    private static final Pattern MARKER = Pattern.compile("&[&\\w']*");

    private final Graph graph;
    private final String prefix;
    /** The nodes that have a definition, in the order of the text, with the numbers in their markers. */
    private final Int2IntLinkedOpenHashMap defined = new Int2IntLinkedOpenHashMap();

    private boolean isTree = true;

    private UncalWriter(Graph graph) {
        this.graph = graph;
        String outputs = graph.outputMarkers().mkString();
        String unused = "&n";
        while (outputs.contains(unused)) {
            unused += "_";
        }
        this.prefix = unused;
    }

    static void write(Graph graph, Presentation presentation, Appendable out) throws IOException {
        BitSet reachable = Reachability.fromRoots(graph);
        Writable.require(
                graph,
                reachable,
                "UnCAL",
                marker -> MARKER.matcher(marker.toString()).matches());
        UncalWriter writer = new UncalWriter(graph);
        writer.chooseDefinitions(reachable);
        writer.write(presentation, out);
    }

    private void chooseDefinitions(BitSet reachable) {
        int[] uses = new int[graph.nodeCount()];
        reachable.stream().forEach(node -> {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                uses[graph.target(edge)]++;
            }
        });
        int[] depth = new int[graph.nodeCount()];
        IntArrayList queue = new IntArrayList();
        graph.inputs().values().forEach(root -> define(root, queue));
        for (int next = 0; next < queue.size(); next++) {
            int node = queue.getInt(next);
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                int target = graph.target(edge);
                if (uses[target] > 1 || defined.containsKey(target) || depth[node] == MAX_NESTING) {
                    define(target, queue);
                    isTree = false;
                } else {
                    depth[target] = depth[node] + 1;
                    queue.add(target);
                }
            }
        }
    }

    private void define(int node, IntList queue) {
        if (!defined.containsKey(node)) {
            defined.put(node, defined.size());
            queue.add(node);
        }
    }

    private @Nullable String name(int node) {
        return defined.containsKey(node) ? prefix + defined.get(node) : null;
    }

    private void write(Presentation presentation, Appendable out) throws IOException {
        Terms terms = new Terms(graph, Numerals.shownIn(graph, presentation), this::name, Terms.Style.PLAIN, null);
        boolean oneRoot = graph.inputs().size() == 1 && graph.root().isDefined();
        if (graph.inputs().isEmpty() || (oneRoot && isTree)) {
            out.append(oneRoot ? terms.node(graph.root().get(), "") : "()").append('\n');
            return;
        }
        out.append(
                oneRoot
                        ? name(graph.root().get())
                        : graph.inputs()
                                .iterator()
                                .map(root -> root._1() + " := " + name(root._2()))
                                .mkString("(", ", ", ")"));
        String separator = " @ cycle((\n  ";
        for (int node : defined.keySet()) {
            out.append(separator).append(name(node)).append(" := ").append(terms.node(node, "  "));
            separator = ",\n  ";
        }
        out.append("\n))\n");
    }
}
