package dev.uncal.vtcl.internal.vtml;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.format.GraphSchema;
import dev.uncal.lang.format.Presentation;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Graphs;
import dev.uncal.matching.internal.model.ModelStore;
import dev.uncal.vtcl.internal.exchange.LabelModel;
import dev.uncal.vtcl.internal.exchange.ObjectModel;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** The way between graphs and model spaces. */
public final class ModelGraphs {
    private ModelGraphs() {}

    /** The graph that {@link #load} turns into the same model. */
    public static Graph encode(ModelStore store) {
        return new ModelTree(store).graph;
    }

    /**
     * Adds a graph to a store: as the model that it encodes, else as the instance of a schema, else by its labels. If it
     * throws, the store may hold a part.
     *
     * @param origin gives errors their places, if it is the graph's {@link Source}
     * @param name the entity that holds the objects or nodes
     */
    public static void load(
            Graph graph,
            Presentation origin,
            Option<GraphSchema> schema,
            String name,
            ModelStore store,
            Limits limits) {
        Graph plain = Graphs.epsilonFree(graph);
        IntFunction<Option<Span>> places =
                origin instanceof Source source && source.graph().equals(plain)
                        ? source::placeOf
                        : edge -> Option.none();
        if (ModelTreeReader.recognizes(plain)) {
            ModelTreeReader.decode(plain, places, store, limits);
        } else if (schema.exists(known -> ObjectModel.fits(plain, known))) {
            ObjectModel.load(plain, places, schema.get(), name, store);
        } else {
            LabelModel.load(plain, name, store);
        }
    }
}
