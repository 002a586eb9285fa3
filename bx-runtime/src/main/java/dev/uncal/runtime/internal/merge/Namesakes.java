package dev.uncal.runtime.internal.merge;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.RecordNames;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.HashMap;

/** Looks up the records of one graph by what identifies them, where no other in their collection has the same. */
public final class Namesakes {
    private final Graph graph;
    private final RecordNames names;
    private final boolean hasMaps;
    private final HashMap<Integer, Map<Seq<Label>, List<Integer>>> collections = new HashMap<>();

    /** In a format that {@code hasMaps}, a label that does not repeat is a key. */
    public Namesakes(Graph graph, Clues clues, boolean hasMaps) {
        this.graph = graph;
        this.hasMaps = hasMaps;
        names = new RecordNames(graph, clues);
    }

    /** What an edge alone is known by under its node. */
    public Option<Seq<Label>> nameOf(int edge) {
        return Option.some(identity(edge))
                .filter(name -> find(graph.source(edge), name).isDefined());
    }

    public Option<Integer> find(int node, Seq<Label> name) {
        return name.isEmpty()
                ? Option.none()
                : collections
                        .computeIfAbsent(
                                node,
                                unseen -> Iterator.range(graph.firstEdge(node), graph.endEdge(node))
                                        .toList()
                                        .groupBy(this::identity))
                        .get(name)
                        .flatMap(List::singleOption);
    }

    private Seq<Label> identity(int edge) {
        Label label = graph.label(edge);
        return names.of(edge)
                .<Seq<Label>>map(values -> values.toList().prepend(label))
                .getOrElse(() -> hasMaps && label != Label.ELEMENT ? List.of(label) : List.empty());
    }
}
