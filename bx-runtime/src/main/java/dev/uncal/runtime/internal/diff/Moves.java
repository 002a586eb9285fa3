package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.edit.Edit;
import dev.uncal.lang.internal.graph.Pairs;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.BitSet;
import java.util.IdentityHashMap;

/** Finds the moves among edits: the deletion of an edge, with the insertion of its like under the same node. */
public final class Moves {
    private final IdentityHashMap<Edit, Integer> movedBy = new IdentityHashMap<>();
    private final BitSet moved = new BitSet();

    public Moves(Graph base, Seq<Edit> edits) {
        Long2ObjectMap<List<Integer>> deleted = new Long2ObjectOpenHashMap<>();
        for (Edit edit : edits) {
            if (edit instanceof Edit.Delete delete) {
                long ends = Pairs.of(base.source(delete.edge()), base.target(delete.edge()));
                deleted.put(ends, deleted.getOrDefault(ends, List.empty()).append(delete.edge()));
            }
        }
        for (Edit edit : edits) {
            if (edit instanceof Edit.Insert insert) {
                deleted.getOrDefault(Pairs.of(insert.source(), insert.target()), List.empty())
                        .find(edge -> !moved.get(edge) && base.label(edge).equals(insert.label()))
                        .forEach(edge -> {
                            moved.set(edge);
                            movedBy.put(edit, edge);
                        });
            }
        }
    }

    /** The edge that an insertion puts in its new place. */
    public Option<Integer> movedBy(Edit edit) {
        return Option.of(movedBy.get(edit));
    }

    /** Whether an edit only takes a moved edge from its old place. */
    public boolean isDeparture(Edit edit) {
        return edit instanceof Edit.Delete delete && moved.get(delete.edge());
    }
}
