package dev.uncal.viz.internal;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.viz.internal.Picture.Direction;
import dev.uncal.viz.internal.Picture.Outline;
import io.vavr.collection.Traversable;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/**
 * Turns a graph into a picture in the manner of Hidaka et al., "Marker-directed optimization of UnCAL graph
 * transformations": input markers above a node's name, output markers below it, and dotted ε-edges. An edge that
 * carries a value to an empty node becomes a box that holds the value. Breadth first, in linear time.
 */
final class GraphSketch {
    private static final int INK = 0x1F2328;
    private static final int GREY = 0x59636E;
    private static final int INPUT = 0x0550AE;
    private static final int OUTPUT = 0xB3261E;
    private static final int VALUE = 0x116329;
    private static final Style NODE_STYLE = Style.solid(GREY, 0xF6F8FA);
    private static final Style VALUE_STYLE = Style.solid(0x8CBF9B, 0xEFFAF1);
    private static final Style EDGE_STYLE = Style.solid(GREY, GREY);

    /** Text is wider than high, so more nodes than this on one level fit better in a column than in a row. */
    private static final int MAX_ROW = 10;

    private final Graph graph;
    private final IntFunction<String> names;
    private final int maxEdges;
    private final List<Picture.Node> nodes = new ArrayList<>();
    private final List<Picture.Edge> edges = new ArrayList<>();
    private final IntList depths = new IntArrayList();
    private final Int2IntMap drawnAt = new Int2IntOpenHashMap();
    private final IntList queue = new IntArrayList();

    private GraphSketch(Graph graph, IntFunction<String> names, int maxEdges) {
        this.graph = graph;
        this.names = names;
        this.maxEdges = maxEdges;
    }

    /** At most {@code maxEdges} edges, and as many roots. A node that lost edges gets a dotted outline. */
    static Picture of(Graph graph, IntFunction<String> names, int maxEdges) {
        return new GraphSketch(graph, names, maxEdges).sketch();
    }

    private Picture sketch() {
        var roots = graph.inputs().values().distinct();
        var markersOfRoots = graph.inputs().groupBy(input -> input._2);
        for (int root : roots.take(maxEdges)) {
            addNode(root, 0, markers(markersOfRoots.get(root).get().keySet(), INPUT));
        }
        for (int next = 0; next < queue.size(); next++) {
            addEdgesOf(queue.getInt(next));
        }
        Caption note = omission(Math.min(roots.size(), maxEdges), roots.size(), "roots")
                .above(omission(edges.size(), countReachableEdges(), "edges"));
        return new Picture(List.copyOf(nodes), List.copyOf(edges), direction(), note);
    }

    private void addEdgesOf(int node) {
        int from = drawnAt.get(node);
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            if (edges.size() == maxEdges) {
                Picture.Node whole = nodes.get(from);
                nodes.set(
                        from,
                        new Picture.Node(
                                whole.caption(), whole.outline(), whole.style().asDotted()));
                return;
            }
            edges.add(sketchEdge(from, graph.label(edge), graph.target(edge)));
        }
    }

    private Picture.Edge sketchEdge(int from, Label label, int target) {
        int depth = depths.getInt(from) + 1;
        if (isValue(label) && isEmpty(target)) {
            int leaf = add(new Picture.Node(caption(label), Outline.BOX, VALUE_STYLE), depth);
            return new Picture.Edge(from, leaf, Caption.NONE, EDGE_STYLE);
        }
        int to = drawnAt.containsKey(target) ? drawnAt.get(target) : addNode(target, depth, Caption.NONE);
        return new Picture.Edge(
                from, to, caption(label), label.equals(Label.EPSILON) ? EDGE_STYLE.asDotted() : EDGE_STYLE);
    }

    private int addNode(int node, int depth, Caption inputs) {
        Caption caption = inputs.above(Caption.of(names.apply(node), GREY)).above(markers(graph.outputs(node), OUTPUT));
        Style style = inputs.isEmpty() ? NODE_STYLE : NODE_STYLE.asBold();
        int index = add(new Picture.Node(caption, Outline.ELLIPSE, style), depth);
        drawnAt.put(node, index);
        queue.add(node);
        return index;
    }

    private int add(Picture.Node node, int depth) {
        nodes.add(node);
        depths.add(depth);
        return nodes.size() - 1;
    }

    private boolean isEmpty(int node) {
        return graph.firstEdge(node) == graph.endEdge(node)
                && graph.outputs(node).isEmpty();
    }

    private static boolean isValue(Label label) {
        return !(label instanceof Label.Symbol || label.equals(Label.EPSILON) || label.equals(Label.ELEMENT));
    }

    /** Colour tells a value from a symbol, so neither needs the escapes of its UnCAL spelling. */
    private static Caption caption(Label label) {
        if (label instanceof Label.Symbol symbol && !symbol.name().isBlank()) {
            return Caption.of(symbol.name(), INK);
        }
        if (label instanceof Label.Text text) {
            return Caption.of('"' + text.value() + '"', VALUE);
        }
        return label.equals(Label.EPSILON)
                ? Caption.of("ε", GREY)
                : Caption.of(label.toString(), isValue(label) ? VALUE : INK);
    }

    private static Caption markers(Traversable<Marker> markers, int colour) {
        return Caption.of(markers.mkString(", "), colour);
    }

    private static Caption omission(int shown, int all, String things) {
        return shown == all
                ? Caption.NONE
                : Caption.of(String.format(Locale.ROOT, "Cut off: %,d of %,d %s shown", shown, all, things), OUTPUT);
    }

    private Direction direction() {
        int[] rows = new int[nodes.size() + 1];
        for (int i = 0; i < depths.size(); i++) {
            if (++rows[depths.getInt(i)] > MAX_ROW) {
                return Direction.RIGHT;
            }
        }
        return Direction.DOWN;
    }

    private int countReachableEdges() {
        BitSet seen = new BitSet(graph.nodeCount());
        IntArrayList pending = new IntArrayList(graph.inputs().values().iterator());
        int count = 0;
        while (!pending.isEmpty()) {
            int node = pending.popInt();
            if (!seen.get(node)) {
                seen.set(node);
                for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                    pending.add(graph.target(edge));
                    count++;
                }
            }
        }
        return count;
    }
}
