package dev.uncal.runtime.internal.insert.embed;

import java.util.Arrays;

/**
 * How well an insertion fits the source: each count outweighs all later ones, and less is better.
 *
 * @param namedReused edges of an {@code on-delete} or {@code on-insert new} variable that are not new
 * @param takeovers old records that get new fields, where the view has a new record
 * @param secondUses new edges beside one with the same label, where that label never repeats in the source
 * @param secondUseDepth how far inside those are
 * @param oddities references that do not point back, where all of their kind do, and new records below a star that are
 *     unlike their neighbours
 * @param notReused new edges for a variable that {@code on-insert} would reuse
 * @param lesserLabels how far the labels fall short of the preferred ones
 * @param strangers old edges used that did not give the neighbouring elements
 * @param invented labels that nothing determines
 * @param depth how many old edges come before the first new one
 */
public record Rank(
        int namedReused,
        int takeovers,
        int secondUses,
        int secondUseDepth,
        int oddities,
        int notReused,
        int lesserLabels,
        int newEdges,
        int strangers,
        int invented,
        int depth)
        implements Comparable<Rank> {
    public static final Rank BEST = new Rank(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    public static final Rank ODDITY = new Rank(0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0);

    static final Rank TAKEOVER = new Rank(0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    static final Rank NOT_REUSED = new Rank(0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0);

    static Rank lesserLabels(int shortfall) {
        return new Rank(0, 0, 0, 0, 0, 0, shortfall, 0, 0, 0, 0);
    }

    static Rank reuse(boolean named, boolean stranger, boolean beforeAnyNew) {
        return new Rank(named ? 1 : 0, 0, 0, 0, 0, 0, 0, 0, stranger ? 1 : 0, 0, beforeAnyNew ? 1 : 0);
    }

    static Rank secondUse(int depth) {
        return new Rank(0, 0, 1, depth, 0, 0, 0, 0, 0, 0, 0);
    }

    static Rank growth(int edges, int invented) {
        return new Rank(0, 0, 0, 0, 0, 0, 0, edges, 0, invented, 0);
    }

    /** Whether the source's conventions and the user's {@code on-delete} are respected, at least by what is new. */
    public boolean isClean() {
        return takeovers == 0 && secondUses == 0 && oddities == 0 && (namedReused == 0 || newEdges == 0);
    }

    Rank plus(Rank other) {
        return new Rank(
                namedReused + other.namedReused,
                takeovers + other.takeovers,
                secondUses + other.secondUses,
                secondUseDepth + other.secondUseDepth,
                oddities + other.oddities,
                notReused + other.notReused,
                lesserLabels + other.lesserLabels,
                newEdges + other.newEdges,
                strangers + other.strangers,
                invented + other.invented,
                depth + other.depth);
    }

    @Override
    public int compareTo(Rank other) {
        return Arrays.compare(counts(), other.counts());
    }

    private int[] counts() {
        return new int[] {
            namedReused,
            takeovers,
            secondUses,
            secondUseDepth,
            oddities,
            notReused,
            lesserLabels,
            newEdges,
            strangers,
            invented,
            depth
        };
    }
}
