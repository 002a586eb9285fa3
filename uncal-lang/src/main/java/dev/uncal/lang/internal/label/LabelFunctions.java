package dev.uncal.lang.internal.label;

import io.vavr.collection.List;
import io.vavr.control.Option;

/** The label functions that a program can name. */
public final class LabelFunctions {
    public static final List<LabelFunction> ALL = List.<LabelFunction>of(Concatenation.STRINGS)
            .appendAll(List.of(Operator.values()))
            .appendAll(List.of(Conversion.values()));

    private LabelFunctions() {}

    public static Option<LabelFunction> spelled(String spelling) {
        return ALL.find(function -> function.spelling().equals(spelling));
    }
}
