package dev.uncal.runtime.internal.plan;

/** Hands out the slots of one frame. */
final class Slots {
    private int count;

    int reserve() {
        return count++;
    }

    int count() {
        return count;
    }
}
