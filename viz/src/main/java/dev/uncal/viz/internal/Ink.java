package dev.uncal.viz.internal;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.viz.internal.scene.Mark;
import dev.uncal.viz.internal.scene.Tone;
import io.vavr.collection.Traversable;

/** The colours of a picture, and how labels and marks are written in them. */
final class Ink {
    static final int TEXT = 0x1F2328;
    static final int GREY = 0x59636E;
    static final int INPUT = 0x0550AE;
    static final int OUTPUT = 0xB3261E;
    static final Style NODE = Style.solid(GREY, 0xF6F8FA);
    static final Style CLUSTER = Style.solid(0xAFB8C1, Style.PAPER);
    static final Style TINTED_CLUSTER = Style.solid(0x9DC1F0, 0xEAF3FF);

    private static final int VALUE = 0x116329;

    private Ink() {}

    static Style edge(Label label, Tone tone) {
        Style style = Style.solid(tone.colour(), tone.colour());
        style = tone.isChange() ? style.asBold() : style;
        return label.equals(Label.EPSILON) ? style.asDotted() : style;
    }

    static Style value(Tone tone) {
        if (tone == Tone.PLAIN) {
            return Style.solid(0x8CBF9B, 0xEFFAF1);
        }
        Style style = Style.solid(tone.colour(), Style.PAPER);
        return tone.isChange() ? style.asBold() : style;
    }

    static Caption caption(Label label, Mark mark) {
        if (mark.tone() == Tone.PLAIN) {
            return Caption.of(spell(label), label.equals(Label.EPSILON) ? GREY : Labels.isValue(label) ? VALUE : TEXT);
        }
        String former = mark.former().map(old -> spell(old) + " → ").getOrElse("");
        return Caption.of(
                mark.tone().sign() + " " + former + spell(label), mark.tone().colour());
    }

    static Caption markers(Traversable<Marker> markers, int colour) {
        return Caption.of(markers.mkString(", "), colour);
    }

    /** Quotes tell a string from a symbol, so neither needs the escapes of its UnCAL spelling. */
    private static String spell(Label label) {
        if (label instanceof Label.Symbol symbol && !symbol.name().isBlank()) {
            return symbol.name();
        } else if (label instanceof Label.Text text) {
            return '"' + text.value() + '"';
        }
        return label.equals(Label.EPSILON) ? "ε" : label.toString();
    }
}
