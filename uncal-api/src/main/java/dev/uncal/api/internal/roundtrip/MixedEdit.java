package dev.uncal.api.internal.roundtrip;

import dev.uncal.lang.edit.Edit;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;

/**
 * Several edits to one collection, made at once.
 *
 * @param records those of the collection that can be told apart
 * @param nearby those that the edits are made to or among
 */
record MixedEdit(
        ViewCollection collection, Vector<KnownRecord> records, Vector<KnownRecord> nearby, Vector<Step> steps) {
    /** What is done to a record. */
    enum Action {
        RENAME,
        DELETE,
        INSERT,
        REORDER,
        MOVE
    }

    /**
     * One edit as a user would count it.
     *
     * @param subject for an insertion, the record that the new one stands beside
     */
    record Step(Action action, KnownRecord subject, String wording, Seq<Edit> edits) {}

    Vector<Edit> edits() {
        return steps.flatMap(Step::edits);
    }

    boolean has(Action action) {
        return steps.exists(step -> step.action == action);
    }

    boolean has(Action action, KnownRecord subject) {
        return steps.exists(step -> step.action == action && step.subject.edge() == subject.edge());
    }

    MixedEdit with(Step step) {
        return new MixedEdit(collection, records, nearby, steps.append(step));
    }
}
