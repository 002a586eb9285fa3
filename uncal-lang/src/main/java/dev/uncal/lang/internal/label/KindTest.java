package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;

/** Asks for a label's kind. */
public enum KindTest {
    INT("isInt", Label.Int.class),
    FLOAT("isFloat", Label.Real.class),
    STRING("isString", Label.Text.class),
    BOOL("isBool", Label.Bool.class),
    SYMBOL("isLabel", Label.Symbol.class);

    private final String spelling;
    private final Class<? extends Label> kind;

    KindTest(String spelling, Class<? extends Label> kind) {
        this.spelling = spelling;
        this.kind = kind;
    }

    public boolean holds(Label label) {
        return kind.isInstance(label);
    }

    @Override
    public String toString() {
        return spelling;
    }
}
