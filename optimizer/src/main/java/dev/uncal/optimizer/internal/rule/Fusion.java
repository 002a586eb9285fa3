package dev.uncal.optimizer.internal.rule;

/** The ways in which two composed {@code rec}s become nested ones. */
public enum Fusion {
    /** The outer one does not use its graph variable. */
    FIRST,
    /** It does, so the inner one runs again below each edge. */
    SECOND,
    /** It does, but markers show that the first rule's result is right all the same. */
    PROMOTED
}
