package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Operator;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.MathContext;

/** Guesses at the operand that gives an arithmetic result. The caller checks them. */
final class Inverses {
    private static final int SIGNIFICANT_DIGITS = 13;

    private Inverses() {}

    /** Values of x for {@code x op right = goal}. */
    static List<Label> left(Operator operator, Option<Label> now, Label right, Label goal) {
        Option<Label> remainder = now.flatMap(old -> LabelTerm.apply(Operator.REMAINDER, old, right));
        List<Label> found = switch (operator) {
            case ADD -> LabelTerm.apply(Operator.SUBTRACT, goal, right).toList();
            case SUBTRACT -> LabelTerm.apply(Operator.ADD, goal, right).toList();
            case MULTIPLY -> LabelTerm.apply(Operator.DIVIDE, goal, right).toList();
            // What int division or a remainder hides is kept: minutes stay when hours are edited.
            case DIVIDE ->
                LabelTerm.apply(Operator.MULTIPLY, goal, right)
                        .toList()
                        .flatMap(whole -> plus(remainder, whole).toList().append(whole));
            case REMAINDER ->
                plus(now.flatMap(old -> remainder.flatMap(rest -> LabelTerm.apply(Operator.SUBTRACT, old, rest))), goal)
                        .toList()
                        .append(goal);
            case CONCATENATE -> List.empty();
        };
        return found.flatMap(Inverses::inBothKinds);
    }

    /** Values of x for {@code left op x = goal}. */
    static List<Label> right(Operator operator, Label left, Label goal) {
        Option<Label> found = switch (operator) {
            case ADD -> LabelTerm.apply(Operator.SUBTRACT, goal, left);
            case SUBTRACT, REMAINDER -> LabelTerm.apply(Operator.SUBTRACT, left, goal);
            case MULTIPLY -> LabelTerm.apply(Operator.DIVIDE, goal, left);
            case DIVIDE -> LabelTerm.apply(Operator.DIVIDE, left, goal);
            case CONCATENATE -> Option.none();
        };
        return found.toList().flatMap(Inverses::inBothKinds);
    }

    /** The float, its shorter neighbour where rounding has left a long tail, and the int if it is whole. */
    static List<Label> numbers(double value) {
        if (!Double.isFinite(value)) {
            return List.empty();
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(SIGNIFICANT_DIGITS)).stripTrailingZeros();
        List<Label> floats = List.of(Label.of(rounded.doubleValue()), Label.of(value));
        return rounded.scale() <= 0 ? floats.prepend(new Label.Int(rounded.toBigInteger())) : floats;
    }

    private static List<Label> inBothKinds(Label number) {
        return number instanceof Label.Real real ? numbers(real.value()) : List.of(number);
    }

    private static Option<Label> plus(Option<Label> left, Label right) {
        return left.flatMap(value -> LabelTerm.apply(Operator.ADD, value, right));
    }
}
