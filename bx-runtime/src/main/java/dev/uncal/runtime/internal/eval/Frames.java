package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.internal.collect.PagedInts;

/**
 * The activations of {@code rec} bodies, in one array. A frame holds its parent, its {@code rec}, the edge that it
 * binds, and its slots. So the chain of frames is both the environment and the list of witnesses.
 */
public final class Frames {
    /** The frame outside every {@code rec} body. */
    public static final int ROOT = 0;

    static final int UNSET = -1;

    private static final int PARENT = 0;
    private static final int RECURSION = 1;
    private static final int EDGE = 2;
    private static final int HEADER = 3;

    private final PagedInts cells = new PagedInts();
    private int size;

    Frames(int rootSlots) {
        push(UNSET, UNSET, UNSET, rootSlots);
    }

    int push(int parent, int recursion, int edge, int slots) {
        int frame = size;
        size = Ints.sum(size, HEADER + slots);
        cells.ensure(size);
        cells.set(frame + PARENT, parent);
        cells.set(frame + RECURSION, recursion);
        cells.set(frame + EDGE, edge);
        for (int cell = frame + HEADER; cell < size; cell++) {
            cells.set(cell, UNSET);
        }
        return frame;
    }

    /** Forgets a frame and all later ones. Nothing may refer to them. */
    void release(int frame) {
        size = frame;
    }

    public int parent(int frame) {
        return cells.get(frame + PARENT);
    }

    public int ancestor(int frame, int hops) {
        int found = frame;
        for (int hop = 0; hop < hops; hop++) {
            found = parent(found);
        }
        return found;
    }

    /** The number of the frame's {@code rec} in the plan. */
    public int recursion(int frame) {
        return cells.get(frame + RECURSION);
    }

    public int edge(int frame) {
        return cells.get(frame + EDGE);
    }

    int slot(int frame, int slot) {
        return cells.get(frame + HEADER + slot);
    }

    void fill(int frame, int slot, int value) {
        cells.set(frame + HEADER + slot, value);
    }
}
