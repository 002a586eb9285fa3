package dev.uncal.runtime.internal.model;

import dev.uncal.lang.format.ModelObjects;
import dev.uncal.lang.format.Source;
import dev.uncal.lang.format.SourceObject;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.HashSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Finds the ids that a user gave to new objects of a view, for the source objects that a put makes for them. */
public final class TypedIds {
    private TypedIds() {}

    /**
     * The ids, by the numbers that the put's edits give to the new objects.
     *
     * @param ids the id of each body in the edited view
     * @param after the run on the source with those edits
     */
    public static Map<Integer, String> of(
            ModelGraph edited, IntFunction<Option<String>> ids, Source source, Evaluation after) {
        ModelObjects old = source.modelObjects().getOrNull();
        int oldNodes = source.graph().nodeCount();
        if (old == null) {
            return LinkedHashMap.empty();
        }
        HashSet<String> taken = new HashSet<>();
        IntStream.range(0, oldNodes).forEach(node -> source.ownNameOf(node).forEach(taken::add));
        if (edited.bodies().intStream().allMatch(body -> ids.apply(body).forAll(taken::contains))) {
            return LinkedHashMap.empty();
        }
        Pairing pairing = Pairing.of(edited.graph(), after.view(), Pairing.Mode.CAUTIOUS, Order.REPEATS);
        SourceObjects originals = SourceObjects.afterEdits(after, old);
        Graph pairs = pairing.unfolded();
        Map<Integer, String> typed = LinkedHashMap.empty();
        for (int edge = 0; edge < pairs.edgeCount(); edge++) {
            int body = pairing.leftNode(pairs.target(edge));
            if (pairing.rightEdge(edge) == Pairing.NONE || edited.classEdgeOf(body) == ModelGraph.NONE) {
                continue;
            }
            for (String id : ids.apply(body).filter(name -> !taken.contains(name))) {
                int object = originals.of(pairing.rightEdge(edge)).fold(() -> ModelObjects.NONE, SourceObject::object);
                if (object >= oldNodes && !typed.containsKey(object)) {
                    typed = typed.put(object, id);
                    taken.add(id);
                }
            }
        }
        return typed;
    }
}
