package dev.uncal.runtime.internal.policy;

/** What the view of the new source must equal. */
public enum Law {
    /** The edited view. */
    STRICT,
    /** The edited view, with each edit also made wherever the same source edge or node shows again. */
    DEFAULT,
    /** Anything; the report lists what else changes. */
    ANYTHING
}
