package dev.uncal.vtcl.internal.vtml;

import dev.uncal.matching.internal.model.ModelStore;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.Map;

/** The relations by the entity in whose braces they are written. The index is built only if a name needs it. */
final class BareRelations {
    private static final int[] NOTHING = {};

    private record Key(int block, String name) {}

    private final ModelStore store;
    private final IntArrayList unindexed = new IntArrayList();
    private final Map<Key, int[]> index = new HashMap<>();

    BareRelations(ModelStore store) {
        this.store = store;
    }

    void add(int block, int relation) {
        unindexed.add(block);
        unindexed.add(relation);
    }

    /** Up to two of them. */
    int[] find(int block, String name) {
        for (int i = 0; i < unindexed.size(); i += 2) {
            int relation = unindexed.getInt(i + 1);
            index.merge(new Key(unindexed.getInt(i), store.name(relation)), new int[] {relation}, (known, added) ->
                    new int[] {known[0], added[0]});
        }
        unindexed.clear();
        return index.getOrDefault(new Key(block, name), NOTHING);
    }
}
