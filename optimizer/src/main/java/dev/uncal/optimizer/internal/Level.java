package dev.uncal.optimizer.internal;

/** How much to rewrite. Each level has the rules of the one before. */
public enum Level {
    NONE,
    /** The fusion rules of Buneman et al., and the rules that need no marker analysis. */
    PRIOR,
    /** Also the rules that inferred markers allow. */
    FULL
}
