package dev.uncal.lang.diagnostic;

/** How much a message matters, the most first. */
public enum Severity {
    /** What was asked for cannot be done. */
    ERROR,
    /** It can be done once the user has chosen a way. */
    QUESTION,
    /** It can be done, but data may not fare as the user meant it to. */
    WARNING,
    /** An account of what is done. */
    INFO
}
