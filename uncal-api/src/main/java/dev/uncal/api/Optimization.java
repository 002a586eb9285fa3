package dev.uncal.api;

/** How much a program is rewritten before it runs. Each level has the rules of the one before, and gives the same view. */
public enum Optimization {
    /** The program runs as written. */
    NONE,
    /** Fusion of composed {@code rec}s, {@code rec} over constructors, and simplifications. */
    PRIOR,
    /** Also the rules that inferred markers allow. */
    FULL
}
