package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code trim(l)} drops the white space at both ends of a string or a symbol. */
public enum Trim implements UnaryFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "trim";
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
        return Labels.withText(operand, Labels.requireText(this, operand).strip());
    }

    /** The white space stays. */
    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        String text = Labels.textOf(result);
        if (text == null) {
            return List.empty();
        }
        String old = now.map(Labels::spelling).getOrElse("");
        int start = old.length() - old.stripLeading().length();
        return List.of(Labels.withText(
                result,
                old.substring(0, start)
                        + text
                        + old.substring(start + old.strip().length())));
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return Option.when(
                !tryApply(result).contains(result), "`trim` gives only texts without white space at their ends");
    }

    @Override
    public Label meant(Label label, String typed) {
        return Labels.asTyped(label, typed);
    }
}
