package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import org.jspecify.annotations.Nullable;

/** What the operations on labels need to know of their kinds. */
public final class Labels {
    private Labels() {}

    public static boolean isNumber(Label label) {
        return label instanceof Label.Int || label instanceof Label.Real;
    }

    /** Strings, numbers, truth values and null. */
    public static boolean isValue(Label label) {
        return !(label instanceof Label.Symbol) && label != Label.ELEMENT && label != Label.EPSILON;
    }

    /** The value of a number. */
    public static double toDouble(Label number) {
        return number instanceof Label.Int whole ? whole.value().doubleValue() : ((Label.Real) number).value();
    }

    /** The text of a string or a symbol. */
    public static @Nullable String textOf(Label label) {
        if (label instanceof Label.Text text) {
            return text.value();
        }
        return label instanceof Label.Symbol symbol ? symbol.name() : null;
    }

    /** The label with its kind, for a message: "the string "a"". */
    public static String describe(Label label) {
        if (label instanceof Label.Special || label instanceof Label.Bool) {
            return label.toString();
        }
        String kind = isNumber(label) ? "number" : label instanceof Label.Text ? "string" : "symbol";
        return "the " + kind + " " + label;
    }
}
