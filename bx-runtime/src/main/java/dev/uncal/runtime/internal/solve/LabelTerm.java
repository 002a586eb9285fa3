package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** A label expression in which some labels are not known. */
public sealed interface LabelTerm {
    /** The unknowns, left to right. */
    List<Integer> unknowns();

    LabelTerm replace(IntFunction<LabelTerm> unknowns);

    Option<Label> valueWith(IntFunction<Option<Label>> unknowns);

    /** The value, unless an unknown is left or a function fails. */
    default Option<Label> value() {
        return valueWith(id -> Option.none());
    }

    /** Whether a function in it leaves part of an unknown open. */
    default boolean forgets() {
        return false;
    }

    /** Whether any part of it is {@link Unforeseen}. */
    default boolean isUnforeseen() {
        return this instanceof Unforeseen
                || (this instanceof Call call && call.operands().exists(LabelTerm::isUnforeseen));
    }

    /** The result of an aggregate, which only a run on the new source tells. What is asked of it is taken on trust. */
    record Unforeseen() implements LabelTerm {
        @Override
        public List<Integer> unknowns() {
            return List.empty();
        }

        @Override
        public LabelTerm replace(IntFunction<LabelTerm> unknowns) {
            return this;
        }

        @Override
        public Option<Label> valueWith(IntFunction<Option<Label>> unknowns) {
            return Option.none();
        }
    }

    /** A label. */
    record Known(Label label) implements LabelTerm {
        @Override
        public List<Integer> unknowns() {
            return List.empty();
        }

        @Override
        public LabelTerm replace(IntFunction<LabelTerm> unknowns) {
            return this;
        }

        @Override
        public Option<Label> valueWith(IntFunction<Option<Label>> unknowns) {
            return Option.some(label);
        }
    }

    /** The label of an edge, by a number of the caller's choosing. */
    record Unknown(int id) implements LabelTerm {
        @Override
        public List<Integer> unknowns() {
            return List.of(id);
        }

        @Override
        public LabelTerm replace(IntFunction<LabelTerm> unknowns) {
            return unknowns.apply(id);
        }

        @Override
        public Option<Label> valueWith(IntFunction<Option<Label>> unknowns) {
            return unknowns.apply(id);
        }
    }

    /** A label function on its operands. */
    record Call(LabelFunction function, List<LabelTerm> operands) implements LabelTerm {
        List<LabelFunction.Operand> operandsWith(IntFunction<Option<Label>> unknowns) {
            return operands.map(operand -> new LabelFunction.Operand(
                    operand.valueWith(unknowns), !operand.unknowns().isEmpty()));
        }

        @Override
        public boolean forgets() {
            return (function.forgets() && !unknowns().isEmpty()) || operands.exists(LabelTerm::forgets);
        }

        @Override
        public List<Integer> unknowns() {
            return operands.flatMap(LabelTerm::unknowns).distinct();
        }

        @Override
        public LabelTerm replace(IntFunction<LabelTerm> unknowns) {
            return new Call(function, operands.map(operand -> operand.replace(unknowns)));
        }

        @Override
        public Option<Label> valueWith(IntFunction<Option<Label>> unknowns) {
            return Option.traverse(operands, operand -> operand.valueWith(unknowns))
                    .flatMap(values -> function.tryApply(values.toJavaArray(Label[]::new)));
        }
    }
}
