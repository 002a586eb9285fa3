package dev.uncal.runtime.internal.plan;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import io.vavr.collection.List;
import java.util.function.Function;

/** A compiled label expression. */
public sealed interface LabelCode {
    /** One function for each form, so that a form which is left out does not compile. */
    <R> R match(
            Function<Constant, R> constant,
            Function<Bound, R> bound,
            Function<Shared, R> shared,
            Function<Call, R> call);

    /** Like {@link #match}, for a run: it makes no objects. */
    int labelId(Interpreter interpreter, int frame);

    /** Finds the number of each form's label in a frame. */
    interface Interpreter {
        int constant(Constant constant, int frame);

        int bound(Bound bound, int frame);

        int shared(Shared shared, int frame);

        int call(Call call, int frame);
    }

    /** A literal; {@code index} is its place in {@link Plan#constants}. */
    record Constant(int index, Label value, Span span) implements LabelCode {
        @Override
        public <R> R match(
                Function<Constant, R> constant,
                Function<Bound, R> bound,
                Function<Shared, R> shared,
                Function<Call, R> call) {
            return constant.apply(this);
        }

        @Override
        public int labelId(Interpreter interpreter, int frame) {
            return interpreter.constant(this, frame);
        }
    }

    /** The label of the edge that a {@code rec} bound. */
    record Bound(int hops) implements LabelCode {
        @Override
        public <R> R match(
                Function<Constant, R> constant,
                Function<Bound, R> bound,
                Function<Shared, R> shared,
                Function<Call, R> call) {
            return bound.apply(this);
        }

        @Override
        public int labelId(Interpreter interpreter, int frame) {
            return interpreter.bound(this, frame);
        }
    }

    /** An {@code llet} variable, computed at most once per frame. */
    record Shared(int hops, int slot, LabelCode value) implements LabelCode {
        @Override
        public <R> R match(
                Function<Constant, R> constant,
                Function<Bound, R> bound,
                Function<Shared, R> shared,
                Function<Call, R> call) {
            return shared.apply(this);
        }

        @Override
        public int labelId(Interpreter interpreter, int frame) {
            return interpreter.shared(this, frame);
        }
    }

    /** A label function on its operands. */
    record Call(LabelFunction function, List<LabelCode> operands, Span span) implements LabelCode {
        @Override
        public <R> R match(
                Function<Constant, R> constant,
                Function<Bound, R> bound,
                Function<Shared, R> shared,
                Function<Call, R> call) {
            return call.apply(this);
        }

        @Override
        public int labelId(Interpreter interpreter, int frame) {
            return interpreter.call(this, frame);
        }
    }
}
