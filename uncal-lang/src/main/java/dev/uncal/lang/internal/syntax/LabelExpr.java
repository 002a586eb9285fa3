package dev.uncal.lang.internal.syntax;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelFunction;
import io.vavr.collection.List;
import java.util.function.Function;

/** An expression whose value is a label. */
public sealed interface LabelExpr {
    Span span();

    /** The label expressions directly inside it. */
    List<LabelExpr> operands();

    /** One function for each form, so that a form which is left out does not compile. */
    <R> R match(Function<Constant, R> constant, Function<Var, R> variable, Function<Call, R> call);

    /** A literal, ε included. */
    record Constant(Label value, Span span) implements LabelExpr {
        @Override
        public <R> R match(Function<Constant, R> constant, Function<Var, R> variable, Function<Call, R> call) {
            return constant.apply(this);
        }

        @Override
        public List<LabelExpr> operands() {
            return List.empty();
        }
    }

    /** {@code $l}. */
    record Var(Name name, Span span) implements LabelExpr {
        @Override
        public <R> R match(Function<Constant, R> constant, Function<Var, R> variable, Function<Call, R> call) {
            return variable.apply(this);
        }

        @Override
        public List<LabelExpr> operands() {
            return List.empty();
        }
    }

    /** {@code l1 + l2}, {@code string(l)} and their like. */
    record Call(LabelFunction function, List<LabelExpr> operands, Span span) implements LabelExpr {
        @Override
        public <R> R match(Function<Constant, R> constant, Function<Var, R> variable, Function<Call, R> call) {
            return call.apply(this);
        }
    }
}
