package dev.uncal.runtime.internal.pairing;

import io.vavr.collection.List;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Some edges of two paired nodes that have no partner yet, each side in order. */
public record OpenEdges(IntList left, IntList right, Int2IntMap partners) {
    static OpenEdges of(IntList left, IntList right) {
        return new OpenEdges(left, right, new Int2IntOpenHashMap(left.size()));
    }

    IntList all() {
        IntList all = new IntArrayList(left);
        all.addAll(right);
        return all;
    }

    /** Whether no two edges of one side have the same key. */
    boolean areToldApartBy(IntToLongFunction key) {
        return List.of(left, right).forAll(side -> {
            LongSet seen = new LongOpenHashSet();
            return side.intStream().mapToLong(key).allMatch(seen::add);
        });
    }

    void unpair() {
        left.forEach(partners::remove);
    }

    boolean isSettled() {
        return left.isEmpty() || right.isEmpty();
    }

    /** Pairs the n-th left edge with some key with the n-th right one. */
    public OpenEdges pairBy(IntToLongFunction key) {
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

    /**
     * The edges without partners, in runs that stand in the same place: between the same two pairs of those that are in
     * order, and next to one of them. A run whose place is taken by no other has an empty side.
     */
    List<OpenEdges> gaps() {
        int[] found = partnersInOrder();
        BitSet inOrder = Subsequences.increasing(found);
        IntSet taken = new IntOpenHashSet(found);
        List<OpenEdges> gaps = List.empty();
        int leftFrom = 0;
        int rightFrom = 0;
        while (leftFrom <= left.size()) {
            int anchor = inOrder.nextSetBit(leftFrom);
            int leftEnd = anchor < 0 ? left.size() : anchor;
            int rightEnd = rightFrom;
            while (rightEnd < right.size() && (anchor < 0 || right.getInt(rightEnd) != found[anchor])) {
                rightEnd++;
            }
            if (leftEnd > leftFrom || rightEnd > rightFrom) {
                gaps = gaps.prependAll(
                        new OpenEdges(left.subList(leftFrom, leftEnd), right.subList(rightFrom, rightEnd), partners)
                                .outerRuns(edge -> partners.containsKey(edge) || taken.contains(edge)));
            }
            leftFrom = leftEnd + 1;
            rightFrom = rightEnd + 1;
        }
        return gaps;
    }

    /** The runs of free edges at the start and at the end, and what lies between them on each side. */
    private List<OpenEdges> outerRuns(IntPredicate isTaken) {
        int leftHead = freeAtStart(left, isTaken);
        int rightHead = freeAtStart(right, isTaken);
        boolean headsMeet = leftHead > 0 && rightHead > 0;
        IntList leftRest = left.subList(headsMeet ? leftHead : 0, left.size());
        IntList rightRest = right.subList(headsMeet ? rightHead : 0, right.size());
        int leftTail = leftRest.size() - freeAtEnd(leftRest, isTaken);
        int rightTail = rightRest.size() - freeAtEnd(rightRest, isTaken);
        return List.of(
                        with(left.subList(0, headsMeet ? leftHead : 0), right.subList(0, headsMeet ? rightHead : 0)),
                        with(
                                leftRest.subList(leftTail, leftRest.size()),
                                rightRest.subList(rightTail, rightRest.size())),
                        with(leftRest.subList(0, leftTail), IntList.of()).only(isTaken.negate()),
                        with(IntList.of(), rightRest.subList(0, rightTail)).only(isTaken.negate()))
                .filter(run -> !run.left.isEmpty() || !run.right.isEmpty());
    }

    private static int freeAtStart(IntList edges, IntPredicate isTaken) {
        int count = 0;
        while (count < edges.size() && !isTaken.test(edges.getInt(count))) {
            count++;
        }
        return count;
    }

    private static int freeAtEnd(IntList edges, IntPredicate isTaken) {
        int count = 0;
        while (count < edges.size() && !isTaken.test(edges.getInt(edges.size() - 1 - count))) {
            count++;
        }
        return count;
    }

    private int[] partnersInOrder() {
        return left.intStream()
                .map(edge -> partners.getOrDefault(edge, Pairing.NONE))
                .toArray();
    }

    Collection<OpenEdges> groupBy(IntToLongFunction key) {
        Long2ObjectMap<OpenEdges> groups = new Long2ObjectLinkedOpenHashMap<>();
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

    OpenEdges only(IntPredicate edges) {
        return with(
                IntArrayList.toList(left.intStream().filter(edges)),
                IntArrayList.toList(right.intStream().filter(edges)));
    }

    private OpenEdges with(IntList someLeft, IntList someRight) {
        return new OpenEdges(someLeft, someRight, partners);
    }

    private OpenEdges empty() {
        return new OpenEdges(new IntArrayList(1), new IntArrayList(1), partners);
    }
}
