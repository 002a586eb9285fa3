package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import java.util.Locale;
import java.util.Objects;

/** Gives a label's text another kind. */
public enum Conversion {
    STRING,
    SYMBOL;

    public Label apply(Label label) {
        String text = Objects.requireNonNullElseGet(Labels.textOf(label), label::toString);
        return this == STRING ? Label.text(text) : Label.symbol(text);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
