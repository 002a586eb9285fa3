package dev.uncal.runtime.internal.model;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/**
 * A model's graph with each reference cut down to a number that describes its target, so that every object is met once.
 * The nodes keep their numbers. The objects that nothing contains hang from a second root.
 */
public final class ContainmentTree {
    private static final Marker UNCONTAINED = Marker.of("&uncontained");

    private final Graph whole;
    private final GraphBuilder builder;
    private final IntList origins = new IntArrayList();
    private final Graph graph;

    /**
     * @param describe gives the number for a body that is referred to
     * @param showsReferrers whether an object also gets a field for each reference to it
     */
    public ContainmentTree(ModelLinks links, IntUnaryOperator describe, boolean showsReferrers) {
        whole = links.model().graph();
        builder = new GraphBuilder(whole);
        builder.addNodes(whole.nodeCount());
        Int2ObjectMap<IntList> referrers = new Int2ObjectOpenHashMap<>();
        if (showsReferrers) {
            links.all()
                    .forEach(edge -> referrers
                            .computeIfAbsent(links.referentOf(edge), unseen -> new IntArrayList(1))
                            .add(edge));
        }
        int uncontained = builder.addNode();
        IntList described = new IntArrayList();
        for (int node = 0; node < whole.nodeCount(); node++) {
            for (int edge = whole.firstEdge(node); edge < whole.endEdge(node); edge++) {
                int referent = links.referentOf(edge);
                int target = referent == ModelGraph.NONE
                        ? whole.target(edge)
                        : value(describe.applyAsInt(referent), described);
                add(node, whole.label(edge), target, edge);
            }
            for (int edge : referrers.getOrDefault(node, IntList.of())) {
                int feature = links.featureOf(edge);
                int referrer = value(describe.applyAsInt(whole.source(feature)), described);
                add(node, Label.symbol("\0" + whole.label(feature)), referrer, ModelGraph.NONE);
            }
        }
        for (int body : links.uncontained()) {
            int classEdge = links.model().classEdgeOf(body);
            add(uncontained, whole.label(classEdge), body, ModelGraph.NONE);
        }
        int leaf = builder.addNode();
        for (int i = 0; i < described.size(); i++) {
            add(uncontained + 1 + i, Label.of(described.getInt(i)), leaf, ModelGraph.NONE);
        }
        whole.inputs().forEach(builder::setInput);
        builder.setInput(UNCONTAINED, uncontained);
        graph = builder.build();
    }

    public Graph graph() {
        return graph;
    }

    /** The number of an edge in the model's graph, or {@link ModelGraph#NONE} for one that only describes. */
    public int originOf(int edge) {
        return origins.getInt(edge);
    }

    /** The node that will hold a number. Its edge is added last, so that edges are added in their final order. */
    private int value(int number, IntList described) {
        described.add(number);
        return builder.addNode();
    }

    private void add(int source, Label label, int target, int origin) {
        builder.addEdge(source, label, target);
        origins.add(origin);
    }
}
