package dev.uncal.api.internal.explain;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.LabelOrder;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Relation;
import dev.uncal.lang.internal.syntax.Condition;
import dev.uncal.lang.internal.syntax.LabelExpr;
import dev.uncal.lang.internal.unql.tree.Clause;
import io.vavr.collection.List;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.function.Predicate;

/** Compares a clause that no row passes with the labels that it was tried on. */
final class ValueAdvice {
    /** A label of the clause that is no literal, and each value that it had. */
    record Tested(LabelExpr label, Vector<Label> values) {
        String name() {
            return LabelPhrases.code(LabelPhrases.shortened(label.span().text()));
        }

        boolean allAre(Predicate<Label> kind) {
            return !values.isEmpty() && values.forAll(kind);
        }
    }

    private ValueAdvice() {}

    static Advice of(Clause clause, List<Tested> tested, WrittenQuery query) {
        Advice listed = tested.foldLeft(
                Advice.of("nothing passes "
                        + LabelPhrases.code(LabelPhrases.shortened(clause.span().text()))),
                (advice, side) -> advice.note(contents(side)));
        if (clause instanceof Clause.Capture && tested.exists(side -> side.allAre(Label.Text.class::isInstance))) {
            return listed.hint("the expression must match the whole text; `.*` matches any rest");
        }
        return tested.find(side -> side.allAre(label -> label == Label.ELEMENT))
                .map(array -> listed.mend("bind its elements, as in `{[]: $e} in "
                        + array.label().span().text() + "`, and test those"))
                .orElse(() ->
                        ClauseSteps.comparisonIn(clause).flatMap(compare -> comparison(listed, compare, tested, query)))
                .getOrElse(listed);
    }

    private static String contents(Tested side) {
        if (side.values().isEmpty()) {
            return side.name() + " has no value in any row";
        } else if (side.allAre(label -> label == Label.ELEMENT)) {
            return side.name() + " is an array";
        } else if (side.allAre(Labels::isNumber) && side.values().size() > 2) {
            return side.name() + " is a number from "
                    + side.values().minBy(LabelOrder::compare).get() + " to "
                    + side.values().maxBy(LabelOrder::compare).get();
        }
        String kind = side.allAre(Label.Symbol.class::isInstance) ? "key" : "value";
        return side.name() + " has the " + kind + (side.values().size() == 1 ? " " : "s ")
                + LabelPhrases.list(side.values());
    }

    private static Option<Advice> comparison(
            Advice listed, Condition.Compare compare, List<Tested> tested, WrittenQuery query) {
        if (tested.size() == 2) {
            return compare.relation().isInfix() ? twoKinds(listed, tested.get(0), tested.get(1)) : Option.none();
        }
        return List.of(compare.right(), compare.left())
                .flatMap(query::constant)
                .headOption()
                .flatMap(literal ->
                        tested.headOption().flatMap(side -> against(listed, compare.relation(), side, literal)));
    }

    private static Option<Advice> twoKinds(Advice listed, Tested left, Tested right) {
        if (!left.values()
                .iterator()
                .map(Labels::spelling)
                .toSet()
                .exists(right.values().iterator().map(Labels::spelling).toSet()::contains)) {
            return Option.none();
        }
        return List.of(left, right)
                .find(side -> side.allAre(label -> !(label instanceof Label.Text)))
                .filter(unused -> List.of(left, right).exists(side -> side.allAre(Label.Text.class::isInstance)))
                .map(side -> listed.mend("a " + (side.allAre(Label.Symbol.class::isInstance) ? "key" : "number")
                        + " never equals a string; compare its text: " + call("string", side)));
    }

    private static Option<Advice> against(Advice listed, Relation relation, Tested side, Label literal) {
        if (!relation.isInfix()) {
            return side.allAre(Labels::isNumber)
                    ? Option.some(listed.mend("a number has no text to test; write " + call("string", side)))
                    : inText(listed, relation, side, literal);
        } else if (Labels.isNumber(literal) && side.allAre(Label.Text.class::isInstance)) {
            return Option.some(listed.mend("a string is never less than, equal to or more than a number; "
                    + (side.allAre(value -> asNumber(value).isDefined())
                            ? "convert it: " + call("float", side)
                            : "take the number out of it with `capture`, and convert that with `int` or `float`")));
        } else if (literal instanceof Label.Text && side.allAre(Labels::isNumber)) {
            return Option.some(listed.mend("a number is never less than, equal to or more than a string; "
                    + asNumber(literal)
                            .map(number -> "write " + number + " without quotes")
                            .getOrElse("compare it with a number")));
        }
        if (Labels.isValue(literal) && side.allAre(Label.Symbol.class::isInstance)) {
            return Misspellings.suggest(listed, literal, side.values())
                    .orElse(Option.some(listed.hint(
                            "a key never equals a value; if " + side.name()
                                    + " is a map, bind one of its members and test that",
                            Advice.Mistake.LIKELY)));
        }
        return relation == Relation.EQUAL
                ? Misspellings.suggest(listed, literal, side.values()).orElse(() -> asPart(listed, side, literal))
                : Option.none();
    }

    private static Option<Advice> inText(Advice listed, Relation relation, Tested side, Label literal) {
        if (relation == Relation.MATCHES) {
            return Option.none();
        }
        Label folded = lowerCase(literal);
        return Option.when(
                side.values().exists(value -> relation.holds(lowerCase(value), folded)),
                () -> listed.mend(
                        "letter case counts; to ignore it, test " + call("lower", side) + " against " + folded));
    }

    private static Option<Advice> asPart(Advice listed, Tested side, Label literal) {
        return Option.when(
                literal instanceof Label.Text && side.values().exists(value -> Relation.CONTAINS.holds(value, literal)),
                () -> listed.hint("`=` compares the whole text; for a part, write "
                        + LabelPhrases.code("contains(" + side.label().span().text() + ", " + literal + ")")));
    }

    private static Label lowerCase(Label label) {
        return Label.text(Labels.spelling(label).toLowerCase(Locale.ROOT));
    }

    private static Option<Label> asNumber(Label text) {
        return Labels.spelledAs(Labels.spelling(text)).find(Labels::isNumber);
    }

    private static String call(String function, Tested side) {
        return LabelPhrases.code(function + "(" + side.label().span().text() + ")");
    }
}
