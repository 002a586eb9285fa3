package dev.uncal.viz.internal;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.viz.internal.Picture.Direction;
import dev.uncal.viz.internal.Picture.Outline;
import dev.uncal.viz.internal.scene.Focus;
import dev.uncal.viz.internal.scene.Groups;
import dev.uncal.viz.internal.scene.Mark;
import dev.uncal.viz.internal.scene.Scene;
import io.vavr.Tuple2;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Turns a graph into a picture in the manner of Hidaka et al., "Marker-directed optimization of UnCAL graph
 * transformations": input markers above a node's name, output markers below it, and dotted ε-edges. An edge that
 * carries a value to an empty node becomes a box that holds the value. Breadth first, in linear time.
 */
final class GraphSketch {
    /** Text is wider than high, so more nodes than this on one level fit better in a column than in a row. */
    private static final int MAX_ROW = 10;

    private final Scene scene;
    private final Graph graph;
    private final Focus focus;
    private final Map<Integer, SortedSet<Marker>> inputs;
    private final List<Picture.Node> nodes = new ArrayList<>();
    private final List<Picture.Edge> edges = new ArrayList<>();
    private final List<Picture.Cluster> clusters = new ArrayList<>();
    private final IntList depths = new IntArrayList();
    private final Int2IntMap drawnAt = new Int2IntOpenHashMap();
    private final Int2IntMap clusterOfGroup = new Int2IntOpenHashMap();
    private final IntList queue = new IntArrayList();
    private boolean lacksUncounted;

    private GraphSketch(Scene scene) {
        this.scene = scene;
        graph = scene.graph();
        focus = scene.focus();
        inputs = graph.inputs().groupBy(Tuple2::_2).mapValues(SortedMap::keySet);
    }

    /** A node that lost edges gets a dotted outline. */
    static Picture of(Scene scene) {
        return new GraphSketch(scene).sketch();
    }

    private Picture sketch() {
        Seq<Integer> starts = focus.starts()
                .getOrElse(() -> graph.inputs().values().distinct().toList());
        starts.take(focus.maxEdges()).forEach(start -> addNode(start, 0));
        for (int next = 0; next < queue.size(); next++) {
            addEdgesOf(queue.getInt(next));
        }
        Caption omissions = lacksUncounted
                ? Caption.of("Cut off: the " + edges.size() + " edges nearest the roots shown", Ink.OUTPUT)
                : omission(Math.min(starts.size(), focus.maxEdges()), starts.size(), "roots")
                        .above(omission(edges.size(), countReachableEdges(starts), "edges"));
        Caption note = Caption.of(scene.title(), Ink.TEXT).above(omissions);
        return new Picture(List.copyOf(nodes), List.copyOf(edges), List.copyOf(clusters), direction(), note);
    }

    private void addEdgesOf(int node) {
        int from = drawnAt.get(node);
        boolean isCut = focus.isCut().test(node);
        lacksUncounted |= isCut;
        for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
            boolean isNear = depths.getInt(from) < focus.depth() || isValue(edge);
            if (edges.size() < focus.maxEdges() && isNear && focus.follows().test(edge)) {
                edges.add(sketchEdge(from, edge));
            } else {
                isCut = true;
            }
        }
        if (isCut) {
            Picture.Node whole = nodes.get(from);
            nodes.set(
                    from,
                    new Picture.Node(
                            whole.caption(), whole.outline(), whole.style().asDotted(), whole.cluster(), whole.edge()));
        }
    }

    private Picture.Edge sketchEdge(int from, int edge) {
        int depth = depths.getInt(from) + 1;
        Mark mark = scene.marks().apply(edge);
        Caption caption = Ink.caption(graph.label(edge), mark);
        Style style = Ink.edge(graph.label(edge), mark.tone());
        if (isValue(edge)) {
            Picture.Node box = new Picture.Node(
                    caption,
                    Outline.BOX,
                    Ink.value(mark.tone()),
                    nodes.get(from).cluster(),
                    OptionalInt.of(edge));
            return new Picture.Edge(from, add(box, depth), Caption.NONE, style, edge);
        }
        int target = graph.target(edge);
        int to = drawnAt.containsKey(target) ? drawnAt.get(target) : addNode(target, depth);
        return new Picture.Edge(from, to, caption, style, edge);
    }

    private int addNode(int node, int depth) {
        Caption caption = Ink.markers(inputs.getOrElse(node, TreeSet.empty()), Ink.INPUT)
                .above(Caption.of(scene.names().apply(node), Ink.GREY))
                .above(Ink.markers(graph.outputs(node), Ink.OUTPUT));
        Style style = depth == 0 ? Ink.NODE.asBold() : Ink.NODE;
        int cluster = clusterOf(scene.groups().ofNode().applyAsInt(node));
        int index = add(new Picture.Node(caption, Outline.ELLIPSE, style, cluster, OptionalInt.empty()), depth);
        drawnAt.put(node, index);
        queue.add(node);
        return index;
    }

    /** Only groups with a node in the picture become clusters. */
    private int clusterOf(int group) {
        IntArrayList missing = new IntArrayList();
        int outer = group;
        for (;
                outer != Groups.NONE && !clusterOfGroup.containsKey(outer);
                outer = scene.groups().all().get(outer).parent()) {
            missing.push(outer);
        }
        int cluster = clusterOfGroup.getOrDefault(outer, Groups.NONE);
        while (!missing.isEmpty()) {
            Groups.Group box = scene.groups().all().get(missing.topInt());
            clusters.add(new Picture.Cluster(
                    Caption.of(box.title(), Ink.GREY), box.isTinted() ? Ink.TINTED_CLUSTER : Ink.CLUSTER, cluster));
            cluster = clusters.size() - 1;
            clusterOfGroup.put(missing.popInt(), cluster);
        }
        return cluster;
    }

    private int add(Picture.Node node, int depth) {
        nodes.add(node);
        depths.add(depth);
        return nodes.size() - 1;
    }

    private boolean isValue(int edge) {
        int target = graph.target(edge);
        return Labels.isValue(graph.label(edge))
                && graph.firstEdge(target) == graph.endEdge(target)
                && graph.outputs(target).isEmpty();
    }

    private static Caption omission(int shown, int all, String things) {
        return shown == all
                ? Caption.NONE
                : Caption.of(
                        String.format(Locale.ROOT, "Cut off: %,d of %,d %s shown", shown, all, things), Ink.OUTPUT);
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

    private int countReachableEdges(Seq<Integer> starts) {
        BitSet seen = new BitSet(graph.nodeCount());
        IntArrayList pending = new IntArrayList(starts.iterator());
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
