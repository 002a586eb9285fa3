package dev.uncal.api.internal.sync;

/** Which of the two sides. */
public enum Hand {
    LEFT,
    RIGHT;

    public Hand other() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
