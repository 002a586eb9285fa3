package dev.uncal.runtime.internal.solve;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.lang.internal.label.Operator;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.runtime.internal.budget.Budget;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.IntFunction;

/** Solves {@code term = label} by undoing the term's operations from the outside in. Every answer is checked. */
public final class Equation {
    private final IntFunction<Option<Label>> current;
    private int steps;

    private Equation(IntFunction<Option<Label>> current) {
        this.current = current;
    }

    /**
     * New values for unknowns, the fewest changes first.
     *
     * @param current the value that an unknown keeps unless it is changed, if it has one
     */
    public static List<Map<Integer, Label>> solve(LabelTerm term, Label goal, IntFunction<Option<Label>> current) {
        Equation equation = new Equation(current);
        return equation.undo(term, goal)
                .appendAll(equation.withRepeatedUnknown(term, goal))
                .filter(values -> term.valueWith(id -> values.get(id).orElse(() -> current.apply(id)))
                        .contains(goal))
                .map(values -> values.filter((id, value) -> !current.apply(id).contains(value)))
                .distinct()
                .sortBy(Map::size)
                .take(Budget.EQUATION_SOLUTIONS);
    }

    private List<Map<Integer, Label>> undo(LabelTerm term, Label goal) {
        if (++steps > Budget.EQUATION_STEPS) {
            return List.empty();
        } else if (term instanceof LabelTerm.Unknown unknown) {
            return List.of(HashMap.of(unknown.id(), goal));
        } else if (term instanceof LabelTerm.Converted converted) {
            String text = Labels.textOf(goal);
            return text == null
                    ? List.empty()
                    : likeliestFirst(converted.operand(), readings(text))
                            .flatMap(label -> undo(converted.operand(), label));
        } else if (term instanceof LabelTerm.Binary binary) {
            return binary.operator() == Operator.CONCATENATE ? split(binary, goal) : invert(binary, goal);
        }
        return term.value().contains(goal) ? List.of(HashMap.empty()) : List.empty();
    }

    /** The labels whose text this is. */
    private static List<Label> readings(String text) {
        return List.of(Label.text(text), Label.symbol(text))
                .appendAll(Parsers.label(text))
                .distinct()
                .filter(label -> label != Label.EPSILON);
    }

    /** A label would rather keep its kind. */
    private List<Label> likeliestFirst(LabelTerm term, List<Label> labels) {
        Option<Label> now = term.valueWith(current);
        return labels.sortBy(label -> now.exists(old -> old.getClass() == label.getClass()) ? 0 : 1);
    }

    private List<Map<Integer, Label>> split(LabelTerm.Binary binary, Label goal) {
        if (!(goal instanceof Label.Text whole)) {
            return List.empty();
        }
        String text = whole.value();
        Option<Integer> leftKept =
                textOf(binary.left()).filter(text::startsWith).map(String::length);
        Option<Integer> rightKept =
                textOf(binary.right()).filter(text::endsWith).map(end -> text.length() - end.length());
        List<Integer> cuts = leftKept.toList().appendAll(rightKept);
        if (!binary.left().unknowns().isEmpty() && !binary.right().unknowns().isEmpty()) {
            // Cuts that leave a part empty come last.
            cuts = cuts.appendAll(List.range(1, text.length() + 1)).append(0);
        }
        return cuts.distinct().flatMap(cut -> {
            List<Map<Integer, Label>> lefts = undo(binary.left(), Label.text(text.substring(0, cut)));
            return lefts.flatMap(left ->
                    undo(binary.right(), Label.text(text.substring(cut))).map(left::merge));
        });
    }

    private Option<String> textOf(LabelTerm term) {
        return term.valueWith(current).flatMap(label -> Option.of(Labels.textOf(label)));
    }

    private List<Map<Integer, Label>> invert(LabelTerm.Binary binary, Label goal) {
        Option<Label> left = binary.left().valueWith(current);
        Option<Label> right = binary.right().valueWith(current);
        Operator operator = binary.operator();
        List<Label> lefts = right.toList().flatMap(kept -> Inverses.left(operator, left, kept, goal));
        List<Label> rights = left.toList().flatMap(kept -> Inverses.right(operator, kept, goal));
        return likeliestFirst(binary.left(), lefts)
                .flatMap(value -> undo(binary.left(), value))
                .appendAll(likeliestFirst(binary.right(), rights).flatMap(value -> undo(binary.right(), value)));
    }

    /** Undoing one side at a time cannot solve {@code $v + $v} or {@code $v * $v}. Try them as a line and as a square. */
    private List<Map<Integer, Label>> withRepeatedUnknown(LabelTerm term, Label goal) {
        if (!(term instanceof LabelTerm.Binary) || !Labels.isNumber(goal)) {
            return List.empty();
        }
        return term.unknowns().flatMap(id -> {
            IntFunction<Option<Double>> at =
                    x -> term.valueWith(other -> other == id ? Option.some(Label.of((double) x)) : current.apply(other))
                            .filter(Labels::isNumber)
                            .map(Labels::toDouble);
            Option<Double> ratio =
                    at.apply(0).flatMap(zero -> at.apply(1).map(one -> (Labels.toDouble(goal) - zero) / (one - zero)));
            List<Label> guesses =
                    ratio.toList().flatMap(x -> List.of(x, Math.sqrt(x))).flatMap(Inverses::numbers);
            return likeliestFirst(new LabelTerm.Unknown(id), guesses).map(value -> HashMap.of(id, value));
        });
    }
}
