package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;

/** {@code float(l)} reads a number, or the text of one, as a float. */
public enum ToFloat implements UnaryFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "float";
    }

    @Override
    public boolean mayFail() {
        return true;
    }

    @Override
    public boolean forgets() {
        return true;
    }

    @Override
    public Label of(Label operand) {
        if (operand instanceof Label.Real) {
            return operand;
        }
        return NumberText.in(operand)
                .map(Labels::toDouble)
                .filter(Double::isFinite)
                .map(Label::of)
                .getOrElseThrow(() -> new LabelFault(
                        "`float` needs a number or the text of one, but got " + Labels.describe(operand),
                        "test the text first, as in matches($x, \"[0-9.]+\")"));
    }

    /** A text stays a text with as many decimals, and an int stays an int while the value is whole. */
    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        if (!(result instanceof Label.Real real)
                || now.exists(Label.Real.class::isInstance)
                || !Double.isFinite(real.value())) {
            return List.of(result);
        } else if (now.exists(Labels::isNumber)) {
            return List.of(real.value() % 1 == 0 ? ToInt.FUNCTION.of(real) : real);
        }
        return NumberText.textsLike(now, BigDecimal.valueOf(real.value()))
                .appendAll(Option.when(now.isEmpty(), result));
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return Option.when(!(result instanceof Label.Real), "`float` gives only floats");
    }

    @Override
    public Label meant(Label label, String typed) {
        return tryApply(label).getOrElse(label);
    }
}
