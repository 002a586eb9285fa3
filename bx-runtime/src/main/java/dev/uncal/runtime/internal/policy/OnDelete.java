package dev.uncal.runtime.internal.policy;

import io.vavr.collection.List;

/** Which witness a deletion takes, where several would do. */
public sealed interface OnDelete {
    /** By its position. */
    enum End implements OnDelete {
        INNERMOST,
        OUTERMOST
    }

    /** The edge that binds one of these variables, given without their dollar signs. */
    record Variables(List<String> names) implements OnDelete {}
}
