package dev.uncal.runtime.internal.model;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.SourceObject;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.function.IntFunction;

/** A view that is a model, with the source object behind each of its objects. Nothing is worked out until it is asked. */
public final class ViewImages {
    private final Lazy<ModelGraph> model;
    private final Option<ModelObjects> sourceObjects;
    private final Option<SourceObjects> originals;
    private final Int2ObjectMap<Option<SourceObject>> known = new Int2ObjectOpenHashMap<>();

    /** {@code metamodel} is that of the view's file. */
    public ViewImages(Evaluation run, ModelObjects metamodel) {
        model = Lazy.of(() -> new ModelGraph(run.view(), metamodel));
        sourceObjects = run.source().modelObjects();
        originals = sourceObjects.map(objects -> new SourceObjects(run, objects));
    }

    public ModelGraph model() {
        return model.get();
    }

    Option<ModelObjects> sourceObjects() {
        return sourceObjects;
    }

    /** The original of the object whose body a node is, or that is alone in this slot. */
    public Option<SourceObject> at(int node) {
        int classEdge = node < model().graph().nodeCount() ? model().classEdgeAt(node) : ModelGraph.NONE;
        return classEdge == ModelGraph.NONE ? Option.none() : ofClassEdge(classEdge);
    }

    /**
     * The id that a file shows at an object's two nodes, and at those of each copy that a reference leads to. Where several
     * contained images are equally close to their original, none is named.
     */
    public IntFunction<Option<String>> ids() {
        Int2ObjectMap<String> ids = new Int2ObjectOpenHashMap<>();
        if (sourceObjects.exists(ModelObjects::hasIds)) {
            Graph view = model().graph();
            List.ofAll(model().bodies())
                    .map(model()::classEdgeOf)
                    .groupBy(edge -> ofClassEdge(edge).flatMap(SourceObject::id))
                    .forEach((id, images) -> id.forEach(name -> {
                        for (int edge : named(images)) {
                            ids.put(view.target(edge), name);
                            if (model().classEdgeAt(view.source(edge)) == edge
                                    && !view.root().contains(view.source(edge))) {
                                ids.put(view.source(edge), name);
                            }
                        }
                    }));
        }
        return node -> Option.of(ids.get(node));
    }

    private List<Integer> named(List<Integer> images) {
        List<Integer> contained = images.filter(edge -> !model().refers(edge));
        int closest = contained.map(this::closenessOf).max().getOrElse(0);
        List<Integer> closeOnes = contained.filter(edge -> closenessOf(edge) == closest);
        Graph view = model().graph();
        return closeOnes.size() == 1
                ? images.filter(edge -> view.labelId(edge) == view.labelId(closeOnes.head()))
                : List.empty();
    }

    private int closenessOf(int classEdge) {
        return ofClassEdge(classEdge).fold(() -> 0, SourceObject::closeness);
    }

    /** {@code wanted} is the view with all edits made. There are none unless the source is a model too. */
    public Option<Referents> referents(Lazy<Graph> wanted) {
        return sourceObjects.map(objects -> new Referents(this, objects, wanted));
    }

    Option<SourceObject> ofClassEdge(int edge) {
        return known.computeIfAbsent(edge, unseen -> originals.flatMap(finder -> finder.of(edge)));
    }
}
