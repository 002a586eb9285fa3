package dev.uncal.lang.testing;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Concatenation;
import dev.uncal.lang.internal.label.Conversion;
import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.label.LetterCase;
import dev.uncal.lang.internal.label.Operator;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.label.ToFloat;
import dev.uncal.lang.internal.label.ToInt;
import dev.uncal.lang.internal.label.Trim;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.syntax.Name;
import io.vavr.collection.List;
import java.util.Random;

/** Label expressions, and conditions on them, over the variables in scope. */
final class RandomLabels {
    static final Span SPAN = new Span(new SourceText("generated", ""), 0, 0);

    private static final List<LabelFunction> ON_TEXTS = List.of(Trim.FUNCTION, LetterCase.UPPER, LetterCase.LOWER);
    private static final List<LabelFunction> ON_NUMBERS = List.of(ToInt.FUNCTION, ToFloat.FUNCTION);

    private final Random random;
    private final boolean fallible;
    private int operands;

    /** A computation that cannot fail where its guard holds. */
    record Guarded(Condition guard, LabelExpr label) {}

    RandomLabels(Random random, boolean fallible) {
        this.random = random;
        this.fallible = fallible;
    }

    /** For an edge or an llet. */
    LabelExpr next(List<Name> variables) {
        return random.nextInt(14) == 0 ? constant(Label.EPSILON) : operand(variables);
    }

    Guarded guarded(List<Name> variables) {
        LabelExpr subject = variable(variables);
        if (random.nextInt(3) == 0) {
            LabelExpr text = random.nextBoolean() ? constant(Label.text("y")) : convert(Conversion.STRING, variables);
            return new Guarded(
                    is(KindTest.STRING, subject), eitherWay(Concatenation.FUNCTION, inTurn(ON_TEXTS, subject), text));
        }
        Operator operator = RandomGraphs.pick(random, List.of(Operator.values()));
        LabelExpr number = constant(random.nextInt(5) == 0 ? Label.of(0.5) : Label.of(1 + random.nextInt(3)));
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        return new Guarded(
                is(random.nextInt(4) == 0 ? KindTest.FLOAT : KindTest.INT, subject),
                divides && !fallible
                        ? new LabelExpr.Call(operator, List.of(subject, number), SPAN)
                        : eitherWay(operator, inTurn(ON_NUMBERS, subject), number));
    }

    /** Every other operand goes through one of the functions. */
    private LabelExpr inTurn(List<LabelFunction> functions, LabelExpr operand) {
        return ++operands % 2 == 0
                ? operand
                : new LabelExpr.Call(functions.get((operands / 2) % functions.size()), List.of(operand), SPAN);
    }

    Condition test(List<Name> variables) {
        Relation relation = RandomGraphs.pick(random, List.of(Relation.values()));
        return switch (random.nextInt(10)) {
            case 0 -> is(RandomGraphs.pick(random, List.of(KindTest.values())), operand(variables));
            case 1 -> {
                Guarded guarded = guarded(variables);
                yield new Condition.And(guarded.guard(), compare(relation, guarded.label(), variables), SPAN);
            }
            case 2, 3, 4 -> compare(relation, operand(variables), variables);
            default ->
                new Condition.Compare(Relation.EQUAL, variable(variables), constant(RandomGraphs.label(random)), SPAN);
        };
    }

    private Condition compare(Relation relation, LabelExpr left, List<Name> variables) {
        List<String> patterns = List.of("[ab]", "x.*", ".", fallible ? "(" : "a|1");
        LabelExpr right = relation == Relation.MATCHES
                ? constant(Label.text(RandomGraphs.pick(random, patterns)))
                : operand(variables);
        return new Condition.Compare(relation, left, right, SPAN);
    }

    private LabelExpr operand(List<Name> variables) {
        int roll = random.nextInt(16);
        if (roll == 0) {
            return convert(random.nextBoolean() ? Conversion.STRING : Conversion.SYMBOL, variables);
        }
        if (roll < 3 && fallible) {
            return guarded(variables).label();
        }
        return roll < 10 ? variable(variables) : constant(RandomGraphs.label(random));
    }

    /** Mostly the innermost; a constant if there is none. */
    private LabelExpr variable(List<Name> variables) {
        if (variables.isEmpty()) {
            return constant(RandomGraphs.label(random));
        }
        return new LabelExpr.Var(random.nextBoolean() ? variables.head() : RandomGraphs.pick(random, variables), SPAN);
    }

    private LabelExpr convert(Conversion conversion, List<Name> variables) {
        return new LabelExpr.Call(conversion, List.of(variable(variables)), SPAN);
    }

    private LabelExpr eitherWay(LabelFunction operator, LabelExpr one, LabelExpr other) {
        return random.nextBoolean()
                ? new LabelExpr.Call(operator, List.of(one, other), SPAN)
                : new LabelExpr.Call(operator, List.of(other, one), SPAN);
    }

    private static Condition is(KindTest test, LabelExpr operand) {
        return new Condition.HasKind(test, operand, SPAN);
    }

    private static LabelExpr constant(Label label) {
        return new LabelExpr.Constant(label, SPAN);
    }
}
