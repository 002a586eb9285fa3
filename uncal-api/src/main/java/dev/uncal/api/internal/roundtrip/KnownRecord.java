package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Stream;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Set;

/**
 * A view record with a value that no other in its collection has. While that is left alone, an edited record can stand
 * for only one old record, whatever else is done to it.
 *
 * @param tag the view edge with that value
 * @param isNamed whether the tag is a key or a name, which outweighs all other values
 * @param fields the edge of each value, by the labels above it
 */
record KnownRecord(int edge, int tag, boolean isNamed, Map<List<Label>, Integer> fields) {
    private static final Set<Label> NAMES = Set.of(Label.symbol("id"), Label.symbol("name"), Label.symbol("key"));
    private static final int MOST_STEPS = 4;
    private static final int MOST_EDGES = 32;

    /** The records of a collection that one field tells apart. It is a field that does so for all, if there is one. */
    static Vector<KnownRecord> allOf(ViewCollection collection, Evaluation run) {
        Graph view = run.view();
        Vector<KnownRecord> byKey =
                collection.records().map(edge -> new KnownRecord(edge, edge, true, fieldsOf(view, edge)));
        if (collection.isMap()) {
            return toldApart(byKey, byKey.size(), run);
        }
        Stream<Vector<KnownRecord>> byField = Stream.ofAll(byKey.head().fields.keysIterator())
                .sortBy(path -> !isName(path))
                .map(path -> toldApart(byKey.flatMap(known -> known.taggedBy(path)), byKey.size(), run));
        return byField.find(records -> records.size() == byKey.size())
                .orElse(() -> byField.maxBy(Vector::size))
                .getOrElse(Vector.empty());
    }

    /** The source edge that the tag shows. */
    int sourceTag(Evaluation run) {
        return run.originOf(tag).sourceEdges().iterator().nextInt();
    }

    private Option<KnownRecord> taggedBy(List<Label> path) {
        return fields.get(path).map(value -> new KnownRecord(edge, value, isName(path), fields));
    }

    /** In a model, a value has its type above it, as in {@code name.String}. */
    private static boolean isName(List<Label> path) {
        return path.nonEmpty()
                && NAMES.contains(path.head())
                && path.tail()
                        .forAll(type -> Character.isUpperCase(type.toString().charAt(0)));
    }

    /** A name that some of the collection share or lack is a value like any other. */
    private static Vector<KnownRecord> toldApart(Vector<KnownRecord> records, int total, Evaluation run) {
        Graph view = run.view();
        Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
        records.forEach(known -> uses.addTo(view.labelId(known.tag), 1));
        Vector<KnownRecord> unique = records.filter(known -> uses.get(view.labelId(known.tag)) == 1
                && !(view.label(known.tag) instanceof Label.Bool)
                && run.originOf(known.tag).sourceEdges().size() == 1);
        return unique.size() == total
                ? unique
                : unique.map(known -> new KnownRecord(known.edge, known.tag, false, known.fields));
    }

    /** The objects of one collection may differ in their class, so that label is no part of a path. */
    private static Map<List<Label>, Integer> fieldsOf(Graph view, int record) {
        int node = view.target(record);
        int only = view.firstEdge(node);
        boolean hasClass = view.endEdge(node) == only + 1
                && !ViewCollection.isLeaf(view, only)
                && !ViewCollection.isLeaf(view, view.firstEdge(view.target(only)));
        return valuesBelow(view, hasClass ? view.target(only) : node, List.empty());
    }

    /** Leaves out inner collections, whose values belong to records of their own. */
    private static Map<List<Label>, Integer> valuesBelow(Graph view, int node, List<Label> path) {
        List<Integer> edges =
                List.range(view.firstEdge(node), Math.min(view.endEdge(node), view.firstEdge(node) + MOST_EDGES));
        if (edges.size() == 1
                && ViewCollection.isLeaf(view, edges.head())
                && Labels.isValue(view.label(edges.head()))) {
            return LinkedHashMap.of(path, edges.head());
        }
        return edges.filter(edge -> path.size() < MOST_STEPS
                        && view.label(edge) != Label.ELEMENT
                        && edges.count(other -> view.labelId(other) == view.labelId(edge)) == 1)
                .flatMap(edge -> valuesBelow(view, view.target(edge), path.append(view.label(edge))))
                .toLinkedMap(field -> field);
    }
}
