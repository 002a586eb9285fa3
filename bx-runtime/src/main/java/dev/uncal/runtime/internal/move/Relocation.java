package dev.uncal.runtime.internal.move;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.insert.embed.Insertion;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntFunction;

/**
 * Turns an insertion that was built around old records into a move. Its edge to a record takes the place of the old one,
 * and a second value that it gives a record's field takes the place of the first.
 */
final class Relocation {
    /**
     * A record of the source that is on its way.
     *
     * @param read the source edges that the program bound to show it in its old place
     * @param place where it goes in a collection, if its new neighbours tell
     */
    record Traveller(int edge, List<Integer> read, IntFunction<Option<Integer>> place) {}

    private final SourceFields fields;
    private final Graph source;
    private final Draft found;
    private final List<Integer> inventions;
    private final Map<Integer, Traveller> travellers;
    private final boolean mayStay;

    /** The insertion's new nodes, by their numbers in the result. Those below a value that is renamed have none. */
    private final Int2IntMap nodes = new Int2IntOpenHashMap();

    private final IntSet placed = new IntOpenHashSet();
    private final Draft start;
    private Draft draft;
    private List<Integer> touched = List.empty();
    private List<Integer> invented = List.empty();

    /**
     * @param travellers by the record's node
     * @param mayStay whether a record that does not leave its collection keeps its place there
     */
    Relocation(
            SourceFields fields,
            Draft start,
            Insertion insertion,
            Map<Integer, Traveller> travellers,
            boolean mayStay) {
        this.fields = fields;
        this.source = start.graph();
        this.start = start;
        this.draft = start;
        this.found = insertion.draft();
        this.inventions = insertion.invented();
        this.travellers = travellers;
        this.mayStay = mayStay;
    }

    /** None if a field that would have to change is not the record's alone, or is changed by another edit. */
    Option<Moved> result() {
        for (int edge = start.edgeCount(); edge < found.edgeCount(); edge++) {
            int from = found.source(edge);
            if (from >= start.nodeCount() && !nodes.containsKey(from)) {
                continue;
            }
            Option<Traveller> traveller = travellers.get(found.target(edge));
            if (traveller.isDefined()) {
                place(edge, traveller.get());
            } else if (!set(edge)) {
                return Option.none();
            }
        }
        return Option.some(new Moved(draft, touched.reverse(), invented.reverse()));
    }

    private void place(int edge, Traveller traveller) {
        int old = traveller.edge();
        int collection = found.source(edge);
        boolean stays =
                mayStay && collection == source.source(old) && found.label(edge).equals(draft.label(old));
        if (!placed.add(old)) {
            add(edge, placeOf(edge)); // A reference to it, such as an opposite.
        } else if (!stays) {
            draft = draft.delete(old);
            add(edge, traveller.place().apply(collection).getOrElse(placeOf(edge)));
        }
    }

    private boolean set(int edge) {
        int from = found.source(edge);
        Option<Traveller> owner = Option.when(!start.isNewNode(from), from)
                .flatMap(node -> fields.ownerOf(node, travellers::containsKey))
                .flatMap(travellers::get);
        List<Integer> read = owner.toList().flatMap(Traveller::read);
        Option<Integer> rival = start.isNewNode(from) ? Option.none() : fields.rivalOf(found, edge, read);
        if (rival.isEmpty()) {
            add(edge, placeOf(edge));
            return true;
        }
        return owner.isDefined() && replace(rival.get(), edge);
    }

    /** Renames the value, where the old field and the new one differ in no more than that. */
    private boolean replace(int rival, int edge) {
        int old = rival;
        int fresh = edge;
        while (source.label(old).equals(found.label(fresh)) && isSole(old) && isSole(fresh)) {
            old = found.edges(found.target(old)).head();
            fresh = found.edges(found.target(fresh)).head();
        }
        if (draft.renamed().containsKey(old) || draft.isNewEdge(old)) {
            return false;
        } else if (isLeaf(old) && isLeaf(fresh)) {
            Label label = found.label(fresh);
            boolean isText = source.label(old) instanceof Label.Text;
            draft = draft.rename(old, isText && label instanceof Label.Symbol key ? Label.text(key.name()) : label);
            touched = touched.prepend(old);
            // The other truth value is no invention.
            if (inventions.contains(fresh)
                    && !(label instanceof Label.Bool && source.label(old) instanceof Label.Bool)) {
                invented = invented.prepend(old);
            }
        } else {
            draft = draft.delete(rival);
            touched = touched.prepend(rival);
            add(edge, rival);
        }
        return true;
    }

    /** Whether an edge leads to a node with one edge, which nothing else leads to. */
    private boolean isSole(int edge) {
        int target = found.target(edge);
        boolean isOwn = found.isNewEdge(edge) ? target >= start.nodeCount() : !fields.isShared(target);
        return isOwn && found.edges(target).size() == 1;
    }

    private boolean isLeaf(int edge) {
        return found.edges(found.target(edge)).isEmpty();
    }

    private void add(int edge, int after) {
        int from = found.source(edge);
        int target = found.target(edge);
        if (target >= start.nodeCount()) {
            nodes.putIfAbsent(target, draft.nodeCount());
        }
        if (from < start.nodeCount() || travellers.containsKey(target)) {
            touched = touched.prepend(draft.edgeCount());
        }
        if (inventions.contains(edge)) {
            invented = invented.prepend(draft.edgeCount());
        }
        draft = draft.insert(
                nodes.getOrDefault(from, from), found.label(edge), nodes.getOrDefault(target, target), after);
    }

    private int placeOf(int edge) {
        return found.added().get(edge - source.edgeCount()).after();
    }
}
