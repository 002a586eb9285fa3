package dev.uncal.runtime.internal.diff;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Collection;
import java.util.function.IntToLongFunction;

/** Some edges of two paired nodes that have no partner yet, each side in order. */
record OpenEdges(IntList left, IntList right, Int2IntMap partners) {
    boolean isSettled() {
        return left.isEmpty() || right.isEmpty();
    }

    /** Pairs the n-th left edge with some key with the n-th right one. */
    OpenEdges pairBy(IntToLongFunction key) {
        groupBy(key).forEach(OpenEdges::pairInOrder);
        return remaining();
    }

    /** Pairs equal edges from both ends inward, so that of several equal edges the right one is left over. */
    OpenEdges pairEnds(IntToLongFunction key) {
        int most = Math.min(left.size(), right.size());
        int front = 0;
        while (front < most && key.applyAsLong(left.getInt(front)) == key.applyAsLong(right.getInt(front))) {
            partners.put(left.getInt(front), right.getInt(front));
            front++;
        }
        int leftEnd = left.size();
        int rightEnd = right.size();
        while (Math.min(leftEnd, rightEnd) > front
                && key.applyAsLong(left.getInt(leftEnd - 1)) == key.applyAsLong(right.getInt(rightEnd - 1))) {
            partners.put(left.getInt(--leftEnd), right.getInt(--rightEnd));
        }
        return new OpenEdges(left.subList(front, leftEnd), right.subList(front, rightEnd), partners);
    }

    void pairInOrder() {
        for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
            partners.put(left.getInt(i), right.getInt(i));
        }
    }

    Collection<OpenEdges> groupBy(IntToLongFunction key) {
        Long2ObjectOpenHashMap<OpenEdges> groups = new Long2ObjectOpenHashMap<>(left.size());
        for (int edge : left) {
            groups.computeIfAbsent(key.applyAsLong(edge), unseen -> empty())
                    .left
                    .add(edge);
        }
        for (int edge : right) {
            groups.computeIfAbsent(key.applyAsLong(edge), unseen -> empty())
                    .right
                    .add(edge);
        }
        return groups.values();
    }

    /** Without those that have found a partner meanwhile. */
    OpenEdges remaining() {
        OpenEdges open = empty();
        IntSet taken = new IntOpenHashSet();
        for (int edge : left) {
            if (partners.containsKey(edge)) {
                taken.add(partners.get(edge));
            } else {
                open.left.add(edge);
            }
        }
        right.intStream().filter(edge -> !taken.contains(edge)).forEach(open.right::add);
        return open;
    }

    private OpenEdges empty() {
        return new OpenEdges(new IntArrayList(1), new IntArrayList(1), partners);
    }
}
