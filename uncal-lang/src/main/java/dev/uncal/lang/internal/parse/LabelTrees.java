package dev.uncal.lang.internal.parse;

import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.KindTest;
import dev.uncal.lang.internal.label.LabelFunction;
import dev.uncal.lang.internal.label.LabelFunctions;
import dev.uncal.lang.internal.label.Operator;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import io.vavr.collection.List;

/** Builds the labels and conditions that the grammar reads. */
final class LabelTrees {
    private LabelTrees() {}

    static ParsedTerm compare(String relation, LabelExpr left, LabelExpr right, Span span) {
        return ParsedTerm.of(new Condition.Compare(spelled(relation, Relation.values()), left, right, span));
    }

    static ParsedTerm hasKind(String test, LabelExpr operand, Span span) {
        return ParsedTerm.of(new Condition.HasKind(spelled(test, KindTest.values()), operand, span));
    }

    static ParsedTerm binary(String operator, ParsedTerm left, ParsedTerm right, Span span) {
        return ParsedTerm.of(new LabelExpr.Call(
                LabelFunctions.spelled(operator).get(), List.of(left.asLabel(), right.asLabel()), span));
    }

    /** {@code -l} is {@code 0 - l}, where the zero has the span of the sign. */
    static ParsedTerm negate(ParsedTerm operand, Span span) {
        LabelExpr zero = new LabelExpr.Constant(Label.of(0), new Span(span.source(), span.start(), span.start() + 1));
        return ParsedTerm.of(new LabelExpr.Call(Operator.SUBTRACT, List.of(zero, operand.asLabel()), span));
    }

    static ParsedTerm call(String name, List<LabelExpr> operands, Span span) {
        LabelFunction function = LabelFunctions.spelled(name).get();
        if (operands.size() != function.arity()) {
            throw SyntaxErrors.error(
                    span,
                    "`" + name + "` takes " + (function.arity() == 1 ? "one label" : function.arity() + " labels")
                            + ", but got " + operands.size(),
                    "write `" + name + List.fill(function.arity(), "label").mkString("(", ", ", ")`"));
        }
        return ParsedTerm.of(new LabelExpr.Call(function, operands, span));
    }

    private static <T> T spelled(String spelling, T[] choices) {
        for (T choice : choices) {
            if (choice.toString().equals(spelling)) {
                return choice;
            }
        }
        throw new IllegalArgumentException("the grammar accepts the unknown operation " + spelling);
    }
}
