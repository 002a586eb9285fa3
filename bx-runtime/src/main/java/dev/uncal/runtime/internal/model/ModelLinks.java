package dev.uncal.runtime.internal.model;

import dev.uncal.lang.graph.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The references within a model that was read from a file, each as the last edge that is its own: the feature's edge,
 * which leads to the target's handle, or a class edge where one slot gathers several values.
 */
public final class ModelLinks {
    private final ModelGraph model;
    private final Graph graph;
    private final Int2IntMap features = new Int2IntLinkedOpenHashMap();

    public ModelLinks(ModelGraph model, IntPredicate isHandle) {
        this.model = model;
        graph = model.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int slot = graph.target(edge);
            if (model.isReference(edge)) {
                for (int value = graph.firstEdge(slot); value < graph.endEdge(slot); value++) {
                    if (!model.isProxy(graph.target(value))) {
                        features.put(isHandle.test(slot) ? edge : value, edge);
                    }
                }
            }
        }
    }

    public ModelGraph model() {
        return model;
    }

    public IntSet all() {
        return features.keySet();
    }

    /** The body that an edge refers to, or {@link ModelGraph#NONE} if it is no reference. */
    public int referentOf(int edge) {
        if (!features.containsKey(edge)) {
            return ModelGraph.NONE;
        }
        return featureOf(edge) == edge ? graph.target(graph.firstEdge(graph.target(edge))) : graph.target(edge);
    }

    int featureOf(int link) {
        return features.get(link);
    }

    /** The bodies that are only referred to. */
    IntList uncontained() {
        BitSet contained = new BitSet();
        graph.root().forEach(root -> markValues(root, contained));
        for (int body : model.bodies()) {
            for (int edge = graph.firstEdge(body); edge < graph.endEdge(body); edge++) {
                if (!model.isReference(edge)) {
                    markValues(graph.target(edge), contained);
                }
            }
        }
        return IntArrayList.toList(
                model.bodies().intStream().filter(body -> !contained.get(body) && !model.isProxy(body)));
    }

    private void markValues(int slot, BitSet bodies) {
        for (int edge = graph.firstEdge(slot); edge < graph.endEdge(slot); edge++) {
            bodies.set(graph.target(edge));
        }
    }
}
