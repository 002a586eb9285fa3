package dev.uncal.runtime.internal.insert.embed;

import dev.uncal.lang.edit.Edit;
import dev.uncal.runtime.internal.draft.Draft;
import dev.uncal.runtime.internal.draft.Subgraph;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;

/** Copies a subgraph into a draft, with its sharing and its cycles. */
final class Grafts {
    private Grafts() {}

    /** {@code existing} gives the draft's own node for one that is to be pointed to rather than copied. */
    static Draft copy(Subgraph original, Draft into, int node, IntFunction<Option<Integer>> existing) {
        Draft from = original.draft();
        Int2IntMap copies = new Int2IntOpenHashMap();
        copies.put(original.node(), node);
        IntArrayList work = IntArrayList.of(original.node());
        Draft draft = into;
        for (int i = 0; i < work.size(); i++) {
            for (int edge : from.edges(work.getInt(i))) {
                int target = from.target(edge);
                if (!copies.containsKey(target)) {
                    Option<Integer> known = existing.apply(target);
                    copies.put(target, (int) known.getOrElse(draft.nodeCount()));
                    if (known.isEmpty()) {
                        work.add(target);
                    }
                }
                draft = draft.insert(
                        copies.get(work.getInt(i)), from.label(edge), copies.get(target), Edit.Insert.LAST);
            }
        }
        return draft;
    }
}
