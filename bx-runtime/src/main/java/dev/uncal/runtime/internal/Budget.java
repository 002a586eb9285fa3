package dev.uncal.runtime.internal;

/**
 * The bounds of a put's searches. Running out of one can make a put refuse, but never makes it wrong, since every result
 * is verified. The manual's page on editing lists them.
 */
public final class Budget {
    /** Runs of the program that verify the ways of one edit. */
    public static final int RUNS_PER_EDIT = 48;

    /** In a put of more edits than this, equally good ways are not worth a run each. */
    public static final int EDITS_WITH_TIES = 16;

    /** Edits that fail alone before the rest are only tried together, and ways that are tried for the first of them. */
    public static final int STUCK_EDITS = 8;

    /** Questions that one refusal asks. */
    public static final int QUESTIONS = 5;

    /** Source edges beside the witnesses that are tried for a deletion, since a condition may depend on them. */
    public static final int NEARBY_EDGES = 12;

    /** Values right below one witness that are tried for turning a condition. */
    public static final int VALUES_PER_WITNESS = 3;

    /** Steps in solving for the source labels of one computed label. */
    public static final int EQUATION_STEPS = 20_000;

    /** Solutions that are kept for one computed label. */
    public static final int EQUATION_SOLUTIONS = 8;

    private Budget() {}
}
