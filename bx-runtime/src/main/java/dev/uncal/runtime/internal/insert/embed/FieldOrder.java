package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.IndexedEdges;
import dev.uncal.runtime.internal.insert.derive.Derivation;
import io.vavr.collection.HashMap;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Puts the fields of new records in the order that old ones have, rather than in the order that the program asks. */
record FieldOrder(Demands demands, EmbeddingContext setting, Partial partial) {
    Insertion arrange(Insertion insertion) {
        Draft draft = insertion.draft();
        Draft before = setting.before();
        // What the view shows keeps the user's order.
        Set<Integer> asked = List.range(0, demands.count())
                .filter(demand -> !demands.isShown(demand)
                        && !partial.frozen()
                                .contains(draft.source(partial.edges().get(demand))))
                .map(partial.edges()::get)
                .filter(edge -> draft.label(edge) instanceof Label.Symbol)
                .toSet();
        Map<Integer, List<Integer>> reordered = List.range(before.nodeCount(), draft.nodeCount())
                .filter(node -> draft.addedAt(node).count(asked::contains) > 1)
                .toMap(node -> node, node -> fieldsInOrder(draft, node, asked))
                .filter((node, edges) -> !edges.equals(draft.addedAt(node).reverse()));
        return reordered.isEmpty() ? insertion : replay(insertion, reordered);
    }

    /** The fields that the fullest example has change places among themselves. */
    private List<Integer> fieldsInOrder(Draft draft, int node, Set<Integer> asked) {
        List<Integer> edges = draft.addedAt(node).reverse();
        List<Integer> fields = edges.filter(asked::contains);
        Map<Integer, Integer> positions = setting.form()
                .examples()
                .of(draft, node)
                .map(example -> positionsIn(example, fields, draft))
                .maxBy(Comparator.comparingInt(Map::size))
                .getOrElse(HashMap.empty());
        Iterator<Integer> sorted = fields.filter(positions::containsKey)
                .sortBy(edge -> positions.get(edge).get())
                .iterator();
        return edges.map(edge -> positions.containsKey(edge) ? sorted.next() : edge);
    }

    private Map<Integer, Integer> positionsIn(int example, List<Integer> fields, Draft draft) {
        IndexedEdges row = setting.conventions().row(example);
        return fields.toMap(
                        edge -> edge, edge -> row.labelled(draft.label(edge)).edges())
                .filterValues(found -> !found.isEmpty())
                .mapValues(found -> found.getInt(0));
    }

    /** Adds the new edges once more, from the top down, which numbers them and their nodes anew. */
    private Insertion replay(Insertion insertion, Map<Integer, List<Integer>> reordered) {
        Draft old = insertion.draft();
        Draft draft = setting.before();
        int firstNew = draft.nodeCount();
        Int2IntMap nodes = new Int2IntOpenHashMap();
        Int2IntMap edges = new Int2IntOpenHashMap();
        IntArrayList work = IntArrayList.toList(
                IntStream.range(draft.edgeCount(), old.edgeCount()).filter(edge -> old.source(edge) < firstNew));
        for (int i = 0; i < work.size(); i++) {
            Edit.Insert edit = old.insertion(work.getInt(i));
            int target = edit.target();
            if (target >= firstNew && !nodes.containsKey(target)) {
                nodes.put(target, draft.nodeCount());
                reordered.getOrElse(target, old.addedAt(target).reverse()).forEach(edge -> work.add((int) edge));
            }
            edges.put(work.getInt(i), draft.edgeCount());
            draft = draft.insert(
                    nodes.getOrDefault(edit.source(), edit.source()),
                    edit.label(),
                    nodes.getOrDefault(target, target),
                    edit.after());
        }
        Function<Integer, Integer> renumbered = edge -> edges.getOrDefault((int) edge, (int) edge);
        for (Derivation.Row row : demands.derivation.rows()) {
            draft = draft.show(row.signature(row.edgesIn(partial.edges()).map(renumbered)));
        }
        return insertion.with(draft, insertion.invented().map(renumbered));
    }
}
