package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.runtime.internal.draft.SharedNodes;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.Predicate;

/**
 * Finds the moves among edits: the deletion of an edge, with the insertion of one to the same target. The new edge is the
 * old one's like under the same node, or it stands anywhere, if nothing else leads to the target.
 */
public final class Moves {
    private final IdentityHashMap<Edit, Integer> movedBy = new IdentityHashMap<>();
    private final IdentityHashMap<Edit, List<Integer>> movedBelow = new IdentityHashMap<>();
    private final BitSet moved = new BitSet();

    public Moves(Graph base, Seq<Edit> edits) {
        this(base, edits, edit -> false);
    }

    /** An edge that only refers to an object neither holds it in its place nor takes it along. */
    public Moves(Graph base, Seq<Edit> edits, Predicate<Edit> isReference) {
        Long2ObjectMap<List<Integer>> byEnds = new Long2ObjectOpenHashMap<>();
        Int2IntMap byTarget = new Int2IntOpenHashMap();
        Int2IntOpenHashMap newEntries = new Int2IntOpenHashMap();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Delete delete) {
                long ends = Pairs.of(base.source(delete.edge()), base.target(delete.edge()));
                byEnds.put(ends, byEnds.getOrDefault(ends, List.empty()).append(delete.edge()));
                if (!isReference.test(delete)) {
                    byTarget.put(base.target(delete.edge()), delete.edge());
                }
            } else if (edit instanceof Edit.Insert insert && !isReference.test(insert)) {
                newEntries.addTo(insert.target(), 1);
            }
        }
        Lazy<SharedNodes> shared =
                Lazy.of(() -> new SharedNodes(base, edge -> isReference.test(new Edit.Delete(edge))));
        Int2ObjectMap<Edit.Insert> topmost = new Int2ObjectOpenHashMap<>();
        for (Edit edit : edits) {
            if (!(edit instanceof Edit.Insert insert)) {
                continue;
            }
            Edit.Insert top = topmost.getOrDefault(insert.source(), insert);
            if (insert.target() >= base.nodeCount()) {
                topmost.putIfAbsent(insert.target(), top);
            } else {
                byEnds.getOrDefault(Pairs.of(insert.source(), insert.target()), List.empty())
                        .find(edge -> !moved.get(edge) && base.label(edge).equals(insert.label()))
                        .orElse(() -> Option.when(
                                        byTarget.containsKey(insert.target()) && !isReference.test(insert),
                                        byTarget.get(insert.target()))
                                .filter(edge -> newEntries.get(insert.target()) == 1
                                        && !shared.get().contains(insert.target())))
                        .forEach(edge -> add(edge, insert, top));
            }
        }
    }

    private void add(int edge, Edit.Insert arrival, Edit.Insert top) {
        moved.set(edge);
        movedBy.put(arrival, edge);
        if (arrival.source() != top.source()) {
            movedBelow.put(top, movedBelow.getOrDefault(top, List.empty()).prepend(edge));
        }
    }

    /** The edge that an insertion puts in its new place. */
    public Option<Integer> movedBy(Edit edit) {
        return Option.of(movedBy.get(edit));
    }

    /** The edges that arrive in the new nodes below an insertion at an old node, in their order there. */
    public List<Integer> movedBelow(Edit edit) {
        return movedBelow.getOrDefault(edit, List.empty()).reverse();
    }

    /** Whether an edit only takes a moved edge from its old place. */
    public boolean isDeparture(Edit edit) {
        return edit instanceof Edit.Delete delete && moved.get(delete.edge());
    }
}
