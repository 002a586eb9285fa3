package dev.uncal.formats.internal.tree.unfold;

import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/** A real number that serves as a key keeps its digits, so {@code 3.10} and {@code 3.1} are keys for the same label. */
public final class NumberKeys {
    private static final Pattern REAL = Pattern.compile("-?[0-9]++(?=[.eE])(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

    private NumberKeys() {}

    /** The real number that a key spells, if any. */
    public static Option<Label> realOf(String key) {
        return REAL.matcher(key).matches() ? Option.some(Label.of(Double.parseDouble(key))) : Option.none();
    }
}
