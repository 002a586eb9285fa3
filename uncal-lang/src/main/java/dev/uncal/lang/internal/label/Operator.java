package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import java.math.BigInteger;

/** The binary operations on labels. */
public enum Operator {
    ADD("+"),
    SUBTRACT("-"),
    CONCATENATE("^"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    public boolean bindsTightly() {
        return this == MULTIPLY || this == DIVIDE || this == REMAINDER;
    }

    /** The result, or a {@link LabelFault}. */
    public Label apply(Label left, Label right) {
        if (this == CONCATENATE) {
            return concatenate(left, right);
        }
        if (!Labels.isNumber(left) || !Labels.isNumber(right)) {
            throw new LabelFault(
                    "`" + this + "` needs numbers, but got " + Labels.describe(Labels.isNumber(left) ? right : left),
                    "test the label first with isInt or isFloat; strings are joined with ^");
        }
        if ((this == DIVIDE || this == REMAINDER) && Labels.toDouble(right) == 0) {
            throw new LabelFault("division by zero", "test the divisor first with an if");
        }
        if (left instanceof Label.Int a && right instanceof Label.Int b) {
            return new Label.Int(onIntegers(a.value(), b.value()));
        }
        double result = onFloats(Labels.toDouble(left), Labels.toDouble(right));
        if (!Double.isFinite(result)) {
            throw new LabelFault(left + " " + this + " " + right + " is no finite float", "ints have no such limit");
        }
        return new Label.Real(result);
    }

    private static Label concatenate(Label left, Label right) {
        if (left instanceof Label.Text a && right instanceof Label.Text b) {
            return new Label.Text(a.value().concat(b.value()));
        }
        throw new LabelFault(
                "`^` needs strings, but got " + Labels.describe(left instanceof Label.Text ? right : left),
                "string(...) turns any label into a string");
    }

    private BigInteger onIntegers(BigInteger a, BigInteger b) {
        return switch (this) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
            case CONCATENATE -> throw new AssertionError(this);
        };
    }

    private double onFloats(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
            case CONCATENATE -> throw new AssertionError(this);
        };
    }

    @Override
    public String toString() {
        return spelling;
    }
}
