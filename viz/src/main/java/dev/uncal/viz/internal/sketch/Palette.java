package dev.uncal.viz.internal.sketch;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.label.Labels;
import dev.uncal.viz.internal.text.Caption;
import dev.uncal.viz.scene.EdgeStatus;
import dev.uncal.viz.scene.Highlight;
import io.vavr.collection.Traversable;

/** The colours of a picture, and how labels and marks are written in them. */
final class Palette {
    static final int TEXT = 0x1F2328;
    static final int GREY = 0x59636E;
    static final int INPUT = 0x0550AE;
    static final int OUTPUT = 0xB3261E;
    static final ShapeStyle NODE = ShapeStyle.solid(GREY, 0xF6F8FA);
    static final ShapeStyle CLUSTER = ShapeStyle.solid(0xAFB8C1, ShapeStyle.PAPER);
    static final ShapeStyle TINTED_CLUSTER = ShapeStyle.solid(0x9DC1F0, 0xEAF3FF);

    private static final int VALUE = 0x116329;

    private Palette() {}

    static ShapeStyle edge(Label label, EdgeStatus status) {
        ShapeStyle style = ShapeStyle.solid(status.colour(), status.colour());
        style = status.isChange() ? style.asBold() : style;
        return label.equals(Label.EPSILON) ? style.asDotted() : style;
    }

    static ShapeStyle value(EdgeStatus status) {
        if (status == EdgeStatus.PLAIN) {
            return ShapeStyle.solid(0x8CBF9B, 0xEFFAF1);
        }
        ShapeStyle style = ShapeStyle.solid(status.colour(), ShapeStyle.PAPER);
        return status.isChange() ? style.asBold() : style;
    }

    static Caption caption(Label label, Highlight mark) {
        if (mark.status() == EdgeStatus.PLAIN) {
            return Caption.of(spell(label), label.equals(Label.EPSILON) ? GREY : Labels.isValue(label) ? VALUE : TEXT);
        }
        String former = mark.former().map(old -> spell(old) + " → ").getOrElse("");
        return Caption.of(
                mark.status().sign() + " " + former + spell(label),
                mark.status().colour());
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
