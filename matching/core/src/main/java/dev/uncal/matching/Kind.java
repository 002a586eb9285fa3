package dev.uncal.matching;

import java.util.Locale;

/** The two sorts of element. */
public enum Kind {
    /** A node. */
    ENTITY,
    /** An edge, which may itself be the end of another. */
    RELATION;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
