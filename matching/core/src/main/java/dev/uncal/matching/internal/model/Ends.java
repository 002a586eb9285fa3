package dev.uncal.matching.internal.model;

import dev.uncal.lang.internal.graph.Pairs;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One end of every relation, and the relations at each element. An element that has many gets an index by type when it is
 * first asked for one, so that a rare type is found there without a scan.
 */
final class Ends {
    private static final int MANY = 16;

    private final Chain relations = new Chain();
    private final Journal journal;
    private final Typing typing;
    private final BitSet indexed = new BitSet();
    private final Long2IntOpenHashMap buckets = new Long2IntOpenHashMap();
    private final Chain byType = new Chain();

    Ends(Journal journal, Typing typing) {
        this.journal = journal;
        this.typing = typing;
    }

    int of(int relation) {
        return relations.owner(relation);
    }

    void set(int relation, int element) {
        Runnable undo = relations.move(relation, element);
        reindex(relation);
        journal.record(() -> {
            undo.run();
            reindex(relation);
        });
    }

    Cursor at(int element, int type) {
        Cursor all = relations.members(element, Host.NONE);
        if (type == Host.NONE) {
            return all;
        }
        if (relations.count(element) <= MANY) {
            return all.filter(relation -> typing.isInstance(relation, type));
        }
        if (!indexed.get(element)) {
            indexed.set(element);
            Arrays.stream(all.toArray()).forEach(this::reindex);
        }
        return typing.family(type)
                .types()
                .flatMap(own -> bucket(element, own))
                .then(bucket(element, Host.NONE).filter(relation -> typing.isInstance(relation, type)));
    }

    private Cursor bucket(int element, int type) {
        int bucket = buckets.getOrDefault(Pairs.of(element, type + 1), Host.NONE);
        return bucket == Host.NONE ? Cursor.EMPTY : byType.members(bucket, Host.NONE);
    }

    /** Must follow every change of a relation's types. Those with several, or none, share a bucket. */
    void reindex(int relation) {
        int element = of(relation);
        int bucket = Host.NONE;
        if (element != Host.NONE && indexed.get(element)) {
            Cursor types = typing.types.owners(relation);
            int first = types.next();
            int type = types.next() == Host.NONE ? first : Host.NONE;
            bucket = buckets.computeIfAbsent(Pairs.of(element, type + 1), unseen -> buckets.size());
        }
        if (byType.owner(relation) != bucket) {
            byType.place(relation, bucket, Host.NONE);
        }
    }
}
