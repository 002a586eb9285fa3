package dev.uncal.lang.internal.label;

import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;

/** The label functions that a program can name. */
public final class LabelFunctions {
    public static final List<LabelFunction> ALL = List.<LabelFunction>of(
                    Concatenation.FUNCTION,
                    ToInt.FUNCTION,
                    ToFloat.FUNCTION,
                    Trim.FUNCTION,
                    Length.FUNCTION,
                    CapturedGroup.FUNCTION)
            .appendAll(List.of(LetterCase.values()))
            .appendAll(List.of(Operator.values()))
            .appendAll(List.of(Conversion.values()));

    private static final Map<String, LabelFunction> BY_SPELLING =
            ALL.toMap(LabelFunction::spelling, function -> function);

    private LabelFunctions() {}

    public static Option<LabelFunction> spelled(String spelling) {
        return BY_SPELLING.get(spelling);
    }
}
