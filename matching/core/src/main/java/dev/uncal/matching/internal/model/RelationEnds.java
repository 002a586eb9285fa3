package dev.uncal.matching.internal.model;

import dev.uncal.lang.internal.collect.Pairs;
import dev.uncal.matching.Cursor;
import dev.uncal.matching.Host;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;

/**
 * One end of every relation, and the relations at each element. An element that has many gets an index by type when it is
 * first asked for one, so that a rare type is found there without a scan.
 */
final class RelationEnds {
    private static final int MANY = 16;

    private final SingleOwnership relations = new SingleOwnership();
    private final Journal journal;
    private final TypeHierarchy typing;
    private final BitSet indexed = new BitSet();
    private final Long2IntOpenHashMap buckets = new Long2IntOpenHashMap();
    private final SingleOwnership byType = new SingleOwnership();

    RelationEnds(Journal journal, TypeHierarchy typing) {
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
        if (type == Host.NONE) {
            return relations.members(element, Host.NONE);
        }
        int count = relations.count(element);
        if (count <= MANY) {
            return count == 0 ? Cursor.EMPTY : new Few(relations.first(element), count, type);
        }
        if (!indexed.get(element)) {
            indexed.set(element);
            Arrays.stream(relations.members(element, Host.NONE).toArray()).forEach(this::reindex);
        }
        if (typing.isPlain(type)) {
            return bucket(element, type);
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

    /** A filtered ring in one object, since this is the innermost loop of most searches. */
    private final class Few implements Cursor {
        private final int type;
        private final boolean isPlain;
        private int at;
        private int left;

        Few(int first, int count, int type) {
            this.type = type;
            isPlain = typing.isPlain(type);
            at = first;
            left = count;
        }

        @Override
        public int next() {
            while (left > 0) {
                int relation = at;
                at = --left > 0 ? relations.next(relation) : Host.NONE;
                if (isPlain ? typing.types.soleOwner(relation) == type : typing.isInstance(relation, type)) {
                    return relation;
                }
            }
            return Host.NONE;
        }
    }
}
