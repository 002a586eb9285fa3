package dev.uncal.lang.internal.conformance;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import io.vavr.control.Option;

/** What is known of a label without the data. */
public sealed interface PossibleLabel {
    /** Whether it may be {@code =} to this label. */
    boolean mayEqual(Label label);

    /** Whether a test with a constant may give this answer. */
    default boolean mayAnswer(boolean answer, Relation relation, Label constant, boolean isConstantFirst) {
        boolean asksForEqual = relation == (answer ? Relation.EQUAL : Relation.NOT_EQUAL);
        return !asksForEqual || mayEqual(constant);
    }

    /** The label itself, if there is only one that it can be. */
    default Option<Label> known() {
        return Option.none();
    }

    /** Exactly this label. */
    record Known(Label label) implements PossibleLabel {
        @Override
        public boolean mayEqual(Label other) {
            return Relation.EQUAL.holds(label, other);
        }

        @Override
        public boolean mayAnswer(boolean answer, Relation relation, Label constant, boolean isConstantFirst) {
            try {
                return answer == (isConstantFirst ? relation.holds(constant, label) : relation.holds(label, constant));
            } catch (LabelFault leftToTheRun) {
                return true;
            }
        }

        @Override
        public Option<Label> known() {
            return Option.some(label);
        }

        @Override
        public String toString() {
            return label.toString();
        }
    }

    /** Any value that a type admits. */
    record ValueOf(SchemaNode type) implements PossibleLabel {
        @Override
        public boolean mayEqual(Label label) {
            // An int equals a float of the same value, so only the kind of a number is asked about.
            return type.below(Labels.isNumber(label) ? Label.of(0) : label).isDefined() && label != Label.ELEMENT;
        }

        @Override
        public String toString() {
            return "a value";
        }
    }

    /** Any label at all: it is computed, or comes from a graph that has no schema. */
    record Unknown() implements PossibleLabel {
        @Override
        public boolean mayEqual(Label label) {
            return true;
        }
    }
}
