package dev.uncal.runtime.internal.model;

import dev.uncal.lang.internal.spi.ModelObjects;
import dev.uncal.lang.internal.spi.SourceObject;
import dev.uncal.runtime.internal.Evaluation;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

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

    public Option<ModelObjects> sourceObjects() {
        return sourceObjects;
    }

    /** The original of the object whose body a node is. */
    public Option<SourceObject> of(int node) {
        int classEdge = model().classEdgeOf(node);
        return classEdge == ModelGraph.NONE ? Option.none() : ofClassEdge(classEdge);
    }

    /** The original of the object whose body a node is, or that is alone in this slot. */
    public Option<SourceObject> at(int node) {
        if (node >= model().graph().nodeCount() || model().classEdgeOf(node) != ModelGraph.NONE) {
            return of(node);
        }
        int first = model().graph().firstEdge(node);
        boolean holdsOne = model().graph().endEdge(node) == first + 1
                && model().classEdgeOf(model().graph().target(first)) != ModelGraph.NONE;
        return holdsOne ? ofClassEdge(first) : Option.none();
    }

    Option<SourceObject> ofClassEdge(int edge) {
        return known.computeIfAbsent(edge, unseen -> originals.flatMap(finder -> finder.of(edge)));
    }
}
