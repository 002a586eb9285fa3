package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** A label function of one operand. */
interface UnaryFunction extends LabelFunction {
    /** The result, or a {@link LabelFault}. */
    Label of(Label operand);

    /** Guesses at an operand that gives this result, the likeliest first. */
    List<Label> operandsFor(Label result, Option<Label> now);

    @Override
    default int arity() {
        return 1;
    }

    @Override
    default Label apply(Label... operands) {
        return of(operands[0]);
    }

    @Override
    default List<Map<Integer, Label>> invert(Label result, List<Operand> operands) {
        return operandsFor(result, operands.head().now()).map(operand -> HashMap.of(0, operand));
    }
}
