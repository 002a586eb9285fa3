package dev.uncal.runtime.internal.pairing;

import dev.uncal.lang.internal.collect.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/** Numbers pairs of a left node and a right one, or {@link Pairing#NONE}, in the order in which they are added. */
final class NodePairs {
    /** The first pair that each left node is in, and the few further ones. */
    private final int[] firstPairs;

    private final Long2IntOpenHashMap furtherPairs = new Long2IntOpenHashMap();
    private final IntArrayList leftNodes = new IntArrayList();
    private final IntArrayList rightNodes = new IntArrayList();

    NodePairs(int leftNodeCount) {
        firstPairs = Pairing.none(leftNodeCount);
    }

    int size() {
        return leftNodes.size();
    }

    int left(int pair) {
        return leftNodes.getInt(pair);
    }

    int right(int pair) {
        return rightNodes.getInt(pair);
    }

    boolean has(int leftNode) {
        return firstPairs[leftNode] != Pairing.NONE;
    }

    int find(int leftNode, int rightNode) {
        int first = firstPairs[leftNode];
        return first == Pairing.NONE || right(first) == rightNode
                ? first
                : furtherPairs.getOrDefault(Pairs.of(leftNode, rightNode), Pairing.NONE);
    }

    /** Its number, old or new. */
    int add(int leftNode, int rightNode) {
        int pair = find(leftNode, rightNode);
        if (pair == Pairing.NONE) {
            pair = size();
            if (has(leftNode)) {
                furtherPairs.put(Pairs.of(leftNode, rightNode), pair);
            } else {
                firstPairs[leftNode] = pair;
            }
            leftNodes.add(leftNode);
            rightNodes.add(rightNode);
        }
        return pair;
    }
}
