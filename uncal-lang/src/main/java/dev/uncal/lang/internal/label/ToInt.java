package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;

/** {@code int(l)} reads digits as an int, or cuts off the fraction of a float. */
public enum ToInt implements UnaryFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "int";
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
        if (operand instanceof Label.Real real && Double.isFinite(real.value())) {
            return new Label.Int(BigDecimal.valueOf(real.value()).toBigInteger());
        }
        Option<Label> number = NumberText.in(operand);
        return number.filter(Label.Int.class::isInstance)
                .getOrElseThrow(() -> new LabelFault(
                        "`int` needs a number or the digits of one, but got " + Labels.describe(operand),
                        number.isDefined()
                                ? "int(float(...)) cuts off the fraction"
                                : "test the text first, as in matches($x, \"[0-9]+\")"));
    }

    /** A text stays a text with its zeros in front, and a float keeps its fraction. */
    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        if (!(result instanceof Label.Int whole)) {
            return List.empty();
        }
        BigDecimal value = new BigDecimal(whole.value());
        if (now.getOrNull() instanceof Label.Real real && Double.isFinite(real.value())) {
            BigDecimal fraction =
                    BigDecimal.valueOf(real.value()).remainder(BigDecimal.ONE).abs();
            return List.of(
                    Label.of((value.signum() < 0 ? value.subtract(fraction) : value.add(fraction)).doubleValue()));
        }
        return now.exists(Labels::isNumber)
                ? List.of(result)
                : NumberText.textsLike(now, value).appendAll(Option.when(now.isEmpty(), result));
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return Option.when(!(result instanceof Label.Int), "`int` gives only whole numbers");
    }

    @Override
    public Label meant(Label label, String typed) {
        return NumberText.in(label)
                .filter(number -> Labels.toDouble(number) % 1 == 0)
                .flatMap(this::tryApply)
                .getOrElse(label);
    }
}
