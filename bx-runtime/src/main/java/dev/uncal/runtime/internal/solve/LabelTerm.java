package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.LabelFault;
import dev.uncal.lang.internal.label.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A label expression in which some labels are not known. */
public sealed interface LabelTerm {
    /** A label. */
    record Known(Label label) implements LabelTerm {}

    /** The label of an edge, by a number of the caller's choosing. */
    record Unknown(int id) implements LabelTerm {}

    /** Arithmetic or concatenation. */
    record Binary(Operator operator, LabelTerm left, LabelTerm right) implements LabelTerm {}

    /** A change of kind. */
    record Converted(Conversion conversion, LabelTerm operand) implements LabelTerm {}

    /** The unknowns, left to right. */
    default List<Integer> unknowns() {
        if (this instanceof Binary binary) {
            return binary.left().unknowns().appendAll(binary.right().unknowns()).distinct();
        } else if (this instanceof Converted converted) {
            return converted.operand().unknowns();
        }
        return this instanceof Unknown unknown ? List.of(unknown.id()) : List.empty();
    }

    default LabelTerm replace(IntFunction<LabelTerm> unknowns) {
        if (this instanceof Binary binary) {
            return new Binary(
                    binary.operator(),
                    binary.left().replace(unknowns),
                    binary.right().replace(unknowns));
        } else if (this instanceof Converted converted) {
            return new Converted(converted.conversion(), converted.operand().replace(unknowns));
        }
        return this instanceof Unknown unknown ? unknowns.apply(unknown.id()) : this;
    }

    /** The value, unless an unknown is left or an operation fails. */
    default Option<Label> value() {
        return valueWith(id -> Option.none());
    }

    default Option<Label> valueWith(IntFunction<Option<Label>> unknowns) {
        if (this instanceof Binary binary) {
            return binary.left()
                    .valueWith(unknowns)
                    .flatMap(left ->
                            binary.right().valueWith(unknowns).flatMap(right -> apply(binary.operator(), left, right)));
        } else if (this instanceof Converted converted) {
            return converted.operand().valueWith(unknowns).map(converted.conversion()::apply);
        }
        return this instanceof Unknown unknown ? unknowns.apply(unknown.id()) : Option.some(((Known) this).label());
    }

    /** The result, unless the operation fails. */
    static Option<Label> apply(Operator operator, Label left, Label right) {
        try {
            return Option.some(operator.apply(left, right));
        } catch (LabelFault fault) {
            return Option.none();
        }
    }
}
