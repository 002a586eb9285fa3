package dev.uncal.runtime.internal.model;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.Arrays;

/** The objects of a model's graph after edits, which no file holds yet. Old objects keep their numbers and their ids. */
final class EditedObjects implements ModelObjects {
    private final ModelObjects old;
    private final Graph graph;
    private final ModelGraph model;
    private final int[] owners;
    private final int[] entries;

    EditedObjects(ModelObjects old, Graph edited) {
        this.old = old;
        graph = edited;
        model = new ModelGraph(edited, old);
        owners = new int[edited.nodeCount()];
        entries = new int[edited.nodeCount()];
        Arrays.fill(owners, NONE);
        int root = edited.root().get();
        for (int edge = edited.firstEdge(root); edge < edited.endEdge(root); edge++) {
            entries[edited.target(edge)] = edge;
        }
        for (int body : model.bodies()) {
            owners[body] = body;
            for (int feature = edited.firstEdge(body); feature < edited.endEdge(body); feature++) {
                note(body, feature);
            }
        }
    }

    private void note(int body, int feature) {
        Kind kind = model.roleOf(feature).kind();
        int slot = graph.target(feature);
        for (int edge = graph.firstEdge(slot); edge < graph.endEdge(slot); edge++) {
            int below = graph.target(edge);
            owners[slot] = kind == Kind.ATTRIBUTE ? body : below;
            owners[below] = owners[slot];
            if (kind == Kind.CONTAINMENT) {
                entries[below] = feature;
            }
            for (int value = graph.firstEdge(below); kind == Kind.ATTRIBUTE && value < graph.endEdge(below); value++) {
                owners[graph.target(value)] = body;
            }
        }
    }

    @Override
    public int objectOf(int node) {
        return owners[node];
    }

    @Override
    public int handleOf(int object) {
        return graph.source(model.classEdgeOf(object));
    }

    @Override
    public Label classOf(int object) {
        return graph.label(model.classEdgeOf(object));
    }

    @Override
    public int entryOf(int object) {
        return entries[object];
    }

    @Override
    public boolean isReference(int edge) {
        return model.isReference(edge);
    }

    @Override
    public Option<String> idOf(int object) {
        return old.objectOf(object) == object ? old.idOf(object) : Option.none();
    }

    @Override
    public boolean hasIds() {
        return old.hasIds();
    }

    @Override
    public Option<Role> roleOf(Label type, Label feature) {
        return old.roleOf(type, feature);
    }
}
