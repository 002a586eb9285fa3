package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as decimal text. */
public final class Numerals {
    private static final int SIGNIFICANT_DIGITS = 13;
    private static final Pattern WHOLE = Pattern.compile("[-+]?[0-9]+");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");

    private Numerals() {}

    /** The int or the finite float that the whole text spells. */
    static Option<Label> read(String text) {
        if (WHOLE.matcher(text).matches()) {
            return Option.some(new Label.Int(new BigInteger(text)));
        }
        return DECIMAL.matcher(text).matches()
                ? Option.some(Double.parseDouble(text)).filter(Double::isFinite).map(Label::of)
                : Option.none();
    }

    /** The float, its shorter neighbour where rounding has left a long tail, and the int if it is whole. */
    public static List<Label> near(double value) {
        if (!Double.isFinite(value)) {
            return List.empty();
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(SIGNIFICANT_DIGITS)).stripTrailingZeros();
        List<Label> floats = List.of(Label.of(rounded.doubleValue()), Label.of(value));
        return rounded.scale() <= 0 ? floats.prepend(new Label.Int(rounded.toBigInteger())) : floats;
    }
}
