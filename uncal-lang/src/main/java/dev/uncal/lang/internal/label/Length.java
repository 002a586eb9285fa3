package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code length(l)} counts the Unicode code points of a string or a symbol. */
public enum Length implements UnaryFunction {
    FUNCTION;

    @Override
    public String spelling() {
        return "length";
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
        String text = Labels.requireText(this, operand);
        return Label.of(text.codePointCount(0, text.length()));
    }

    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        return List.empty();
    }

    @Override
    public Option<String> objection(Label result, List<Operand> operands) {
        return Option.when(operands.head().now().isDefined(), "a length does not say what the text should be");
    }
}
