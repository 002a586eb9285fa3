package dev.uncal.lang.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The classes of bisimilar nodes in a graph without ε edges, and how many steps it takes to tell two classes apart. */
public final class Partition {
    /** The {@link #separation} of bisimilar nodes. */
    public static final int NEVER = Integer.MAX_VALUE;

    private final int[] blocks;

    // The block that each was split from, and in which round. A part is at most half, so this tree is log n deep.
    private final IntArrayList parents;
    private final IntArrayList rounds;

    Partition(int[] blocks, IntArrayList parents, IntArrayList rounds) {
        this.blocks = blocks;
        this.parents = parents;
        this.rounds = rounds;
    }

    /** Takes O(m log n) time. */
    public static Partition of(Graph epsilonFree) {
        return new Refinement(epsilonFree).run();
    }

    /**
     * The block of every node, reachable or not, numbered from 0 without gaps. Two nodes share a block just if they are
     * bisimilar, output markers included.
     */
    public static int[] coarsest(Graph epsilonFree) {
        int[] ofAcyclic = HashConsing.blocks(epsilonFree);
        return ofAcyclic != null ? ofAcyclic : of(epsilonFree).blocks;
    }

    /** A number that nodes share just if they look alike for so many steps. One step shows labels and outputs. */
    public int blockAfter(int steps, int node) {
        int block = blocks[node];
        while (rounds.getInt(block) > steps) {
            block = parents.getInt(block);
        }
        return block;
    }

    /** The fewest steps that tell two nodes apart, or {@link #NEVER}. */
    public int separation(int node, int other) {
        int steps = NEVER;
        int one = blocks[node];
        int another = blocks[other];
        while (one != another) {
            int younger = Math.max(one, another);
            steps = rounds.getInt(younger);
            one = Math.min(one, another);
            another = parents.getInt(younger);
        }
        return steps;
    }
}
