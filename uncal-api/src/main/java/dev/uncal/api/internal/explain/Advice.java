package dev.uncal.api.internal.explain;

import io.vavr.collection.List;

/** What to say about a step that no row passes. */
record Advice(String problem, List<String> notes, List<String> hints, Mistake mistake) {
    /** How much the source suggests that the query is wrong. */
    enum Mistake {
        /** The source may simply have no such data. */
        UNKNOWN,
        /** The source has it elsewhere, which says little if the query expects that it may be absent. */
        LIKELY,
        /** The source has something very near in its place. */
        SURE
    }

    boolean isSlip() {
        return mistake == Mistake.SURE;
    }

    static Advice of(String problem) {
        return new Advice(problem, List.empty(), List.empty(), Mistake.UNKNOWN);
    }

    Advice note(String note) {
        return new Advice(problem, notes.append(note), hints, mistake);
    }

    Advice hint(String hint) {
        return hint(hint, mistake);
    }

    Advice hint(String hint, Mistake shown) {
        return new Advice(problem, notes, hints.append(hint), shown);
    }

    Advice mend(String hint) {
        return hint(hint, Mistake.SURE);
    }
}
