package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.math.BigInteger;

/** Arithmetic. Two ints give an int, and any other two numbers a float. */
public enum Operator implements LabelFunction {
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    DIVIDE("/"),
    REMAINDER("%");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    @Override
    public String spelling() {
        return spelling;
    }

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public Notation notation() {
        return this == ADD || this == SUBTRACT ? Notation.SUM : Notation.PRODUCT;
    }

    @Override
    public boolean mayFail() {
        return true;
    }

    @Override
    public Label apply(Label... operands) {
        Label left = operands[0];
        Label right = operands[1];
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

    private BigInteger onIntegers(BigInteger a, BigInteger b) {
        return switch (this) {
            case ADD -> a.add(b);
            case SUBTRACT -> a.subtract(b);
            case MULTIPLY -> a.multiply(b);
            case DIVIDE -> a.divide(b);
            case REMAINDER -> a.remainder(b);
        };
    }

    private double onFloats(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case REMAINDER -> a % b;
        };
    }

    /** One operand changes, and the other stays. */
    @Override
    public List<Map<Integer, Label>> invert(Label result, List<Operand> operands) {
        Option<Label> left = operands.get(0).now();
        Option<Label> right = operands.get(1).now();
        return guesses(0, left, right.toList().flatMap(kept -> leftFor(result, left, kept)))
                .appendAll(guesses(
                        1, right, left.flatMap(kept -> rightFor(result, kept)).toList()));
    }

    private static List<Map<Integer, Label>> guesses(int position, Option<Label> now, List<Label> numbers) {
        List<Label> inBothKinds = numbers.flatMap(
                number -> number instanceof Label.Real real ? NumberText.near(real.value()) : List.of(number));
        return Labels.sameKindFirst(now, inBothKinds).map(number -> HashMap.of(position, number));
    }

    /** What int division or a remainder hides is kept: minutes stay when hours are edited. */
    private List<Label> leftFor(Label result, Option<Label> now, Label right) {
        Option<Label> remainder = now.flatMap(old -> REMAINDER.tryApply(old, right));
        return switch (this) {
            case ADD -> SUBTRACT.tryApply(result, right).toList();
            case SUBTRACT -> ADD.tryApply(result, right).toList();
            case MULTIPLY -> DIVIDE.tryApply(result, right).toList();
            case DIVIDE -> MULTIPLY.tryApply(result, right).toList().flatMap(whole -> withAndWithout(remainder, whole));
            case REMAINDER ->
                withAndWithout(now.flatMap(old -> remainder.flatMap(rest -> SUBTRACT.tryApply(old, rest))), result);
        };
    }

    private static List<Label> withAndWithout(Option<Label> hidden, Label shown) {
        return hidden.flatMap(part -> ADD.tryApply(part, shown)).toList().append(shown);
    }

    private Option<Label> rightFor(Label result, Label left) {
        return switch (this) {
            case ADD -> SUBTRACT.tryApply(result, left);
            case SUBTRACT, REMAINDER -> SUBTRACT.tryApply(left, result);
            case MULTIPLY -> DIVIDE.tryApply(result, left);
            case DIVIDE -> DIVIDE.tryApply(left, result);
        };
    }

    @Override
    public String toString() {
        return spelling;
    }
}
