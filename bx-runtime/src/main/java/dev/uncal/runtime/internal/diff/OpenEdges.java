package dev.uncal.runtime.internal.diff;

import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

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

    boolean isEven() {
        return left.size() == right.size();
    }

    /** Pairs each left edge with the right one at its position, if it has one. */
    void pairAt(int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] != Pairing.NONE) {
                partners.put(left.getInt(i), right.getInt(positions[i]));
            }
        }
    }

    boolean isCrossed() {
        int[] found = partnersInOrder();
        return Subsequences.increasing(found).cardinality()
                < Arrays.stream(found).filter(edge -> edge >= 0).count();
    }

    /** Undoes the fewest pairs that leave the rest in order. */
    void uncross() {
        BitSet inOrder = Subsequences.increasing(partnersInOrder());
        IntStream.range(0, left.size()).filter(i -> !inOrder.get(i)).forEach(i -> partners.remove(left.getInt(i)));
    }

    /** The edges without partners, in runs between the pairs that are in order. */
    List<OpenEdges> gaps() {
        int[] found = partnersInOrder();
        BitSet inOrder = Subsequences.increasing(found);
        IntSet taken = new IntOpenHashSet(found);
        List<OpenEdges> gaps = List.empty();
        int i = 0;
        int j = 0;
        while (i <= left.size()) {
            OpenEdges gap = empty();
            for (; i < left.size() && !inOrder.get(i); i++) {
                if (found[i] == Pairing.NONE) {
                    gap.left.add(left.getInt(i));
                }
            }
            for (; j < right.size() && (i == left.size() || right.getInt(j) != found[i]); j++) {
                if (!taken.contains(right.getInt(j))) {
                    gap.right.add(right.getInt(j));
                }
            }
            gaps = gap.left.isEmpty() && gap.right.isEmpty() ? gaps : gaps.prepend(gap);
            i++;
        }
        return gaps;
    }

    private int[] partnersInOrder() {
        return left.intStream()
                .map(edge -> partners.getOrDefault(edge, Pairing.NONE))
                .toArray();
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

    OpenEdges without(IntPredicate leftEdges) {
        return new OpenEdges(IntArrayList.toList(left.intStream().filter(leftEdges.negate())), right, partners);
    }

    private OpenEdges empty() {
        return new OpenEdges(new IntArrayList(1), new IntArrayList(1), partners);
    }
}
