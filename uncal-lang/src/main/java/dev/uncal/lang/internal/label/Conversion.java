package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** {@code string(l)} and {@code symbol(l)} give a label's text another kind. */
public enum Conversion implements UnaryFunction {
    STRING,
    SYMBOL;

    @Override
    public String spelling() {
        return this == STRING ? "string" : "symbol";
    }

    @Override
    public boolean mayFail() {
        return false;
    }

    @Override
    public Label of(Label label) {
        String text = Labels.spelling(label);
        return this == STRING ? Label.text(text) : Label.symbol(text);
    }

    @Override
    public List<Label> operandsFor(Label result, Option<Label> now) {
        String text = Labels.textOf(result);
        return text == null ? List.empty() : Labels.sameKindFirst(now, Labels.spelledAs(text));
    }
}
