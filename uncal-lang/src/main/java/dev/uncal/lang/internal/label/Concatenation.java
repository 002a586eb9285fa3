package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** {@code a ^ b} joins two strings. */
public enum Concatenation implements LabelFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "^";
    }

    @Override
    public int arity() {
        return 2;
    }

    @Override
    public Notation notation() {
        return Notation.SUM;
    }

    @Override
    public boolean mayFail() {
        return true;
    }

    @Override
    public Label apply(Label... operands) {
        if (operands[0] instanceof Label.Text left && operands[1] instanceof Label.Text right) {
            return new Label.Text(left.value().concat(right.value()));
        }
        throw new LabelFault(
                "`^` needs strings, but got " + Labels.describe(operands[operands[0] instanceof Label.Text ? 1 : 0]),
                "string(...) turns any label into a string");
    }

    /** Cuts that keep one side come first, and those that leave a side empty last. */
    @Override
    public Iterable<Map<Integer, Label>> invert(Label result, List<Operand> operands) {
        if (!(result instanceof Label.Text whole)) {
            return List.empty();
        }
        String text = whole.value();
        Option<Integer> leftKept =
                textOf(operands.get(0)).filter(text::startsWith).map(String::length);
        Option<Integer> rightKept =
                textOf(operands.get(1)).filter(text::endsWith).map(end -> text.length() - end.length());
        List<Integer> cuts = leftKept.toList().appendAll(rightKept);
        if (operands.forAll(Operand::isFree)) {
            cuts = cuts.appendAll(List.range(1, text.length() + 1)).append(0);
        }
        return cuts.distinct()
                .iterator()
                .map(cut -> HashMap.of(0, Label.text(text.substring(0, cut)), 1, Label.text(text.substring(cut))));
    }

    @Override
    public Label meant(Label label, String typed) {
        return Labels.asTyped(label, typed);
    }

    private static Option<String> textOf(Operand operand) {
        return operand.now().flatMap(label -> Option.of(Labels.textOf(label)));
    }
}
