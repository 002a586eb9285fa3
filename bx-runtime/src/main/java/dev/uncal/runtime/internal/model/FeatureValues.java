package dev.uncal.runtime.internal.model;

import dev.uncal.lang.format.ModelObjects.Kind;
import dev.uncal.lang.format.SourceObject;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Lists the values of a model's features, each with what tells it from the others. */
final class FeatureValues {
    private static final int NONE = ModelGraph.NONE;

    /**
     * One value of a feature.
     *
     * @param edge the edge that names its class or type
     * @param original the source object behind it, or {@link ModelGraph#NONE}
     * @param isBound whether only an image of that same object will do
     * @param values a hash of its attributes
     * @param surroundings the same, with those of the objects that it contains or refers to
     */
    record Value(int feature, int edge, Label type, int original, boolean isBound, int values, int surroundings) {}

    private final ModelGraph model;
    private final IntFunction<Option<SourceObject>> originals;
    private final int[] hashes;

    /** {@code originals} gives the source object behind a class edge. */
    FeatureValues(ModelGraph model, IntFunction<Option<SourceObject>> originals) {
        this.model = model;
        this.originals = originals;
        hashes = new int[model.graph().edgeCount()];
    }

    ModelGraph model() {
        return model;
    }

    Map<Label, List<Value>> featuresOf(int body) {
        Graph graph = model.graph();
        Map<Label, List<Value>> features = new LinkedHashMap<>();
        for (int edge = graph.firstEdge(body); edge < graph.endEdge(body); edge++) {
            List<Value> values = features.computeIfAbsent(graph.label(edge), unseen -> new ArrayList<>(1));
            addValues(edge, graph.target(edge), model.roleOf(edge).kind(), values);
        }
        return features;
    }

    List<Value> roots() {
        List<Value> values = new ArrayList<>();
        addValues(NONE, model.graph().root().get(), Kind.CONTAINMENT, values);
        return values;
    }

    private void addValues(int feature, int slot, Kind kind, List<Value> values) {
        Graph graph = model.graph();
        for (int edge = graph.firstEdge(slot); edge < graph.endEdge(slot); edge++) {
            if (kind == Kind.ATTRIBUTE) {
                int data = model.dataOf(edge);
                values.add(new Value(feature, edge, graph.label(edge), NONE, false, data, data));
                continue;
            }
            Option<SourceObject> original = originals.apply(edge);
            values.add(new Value(
                    feature,
                    edge,
                    graph.label(edge),
                    original.fold(() -> NONE, SourceObject::object),
                    original.exists(SourceObjects::isCertain),
                    valuesOf(edge),
                    kind == Kind.REFERENCE ? 0 : surroundingsOf(graph.target(edge))));
        }
    }

    private int valuesOf(int classEdge) {
        if (hashes[classEdge] == 0) {
            hashes[classEdge] = model.valuesOf(classEdge);
        }
        return hashes[classEdge];
    }

    private int surroundingsOf(int body) {
        Graph graph = model.graph();
        int hash = 0;
        for (int feature = graph.firstEdge(body); feature < graph.endEdge(body); feature++) {
            int slot = graph.target(feature);
            Kind kind = model.roleOf(feature).kind();
            for (int edge = graph.firstEdge(slot); kind != Kind.ATTRIBUTE && edge < graph.endEdge(slot); edge++) {
                int original =
                        kind == Kind.REFERENCE ? originals.apply(edge).fold(() -> NONE, SourceObject::object) : NONE;
                hash += HashCommon.murmurHash3(
                        HashCommon.mix(graph.label(feature).hashCode() + original) + valuesOf(edge));
            }
        }
        return hash;
    }
}
