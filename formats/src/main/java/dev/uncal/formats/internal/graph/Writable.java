package dev.uncal.formats.internal.graph;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import java.util.BitSet;
import java.util.function.Predicate;

/** Finds what no text could bring back, before any is written. */
public final class Writable {
    private Writable() {}

    /** Throws an {@link UncalException} unless the labels and markers of these nodes can be spelled. */
    public static void require(Graph graph, BitSet nodes, String format, Predicate<Marker> canSpell) {
        for (Marker marker : graph.inputs().keySet().addAll(graph.outputMarkers())) {
            if (!canSpell.test(marker)) {
                throw refusal(format, "the marker " + marker);
            }
        }
        BitSet checked = new BitSet();
        for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
            for (int edge = graph.firstEdge(node); edge < graph.endEdge(node); edge++) {
                if (!checked.get(graph.labelId(edge)) && !canSpell(graph.label(edge))) {
                    throw refusal(format, "the label " + graph.label(edge));
                }
                checked.set(graph.labelId(edge));
            }
        }
    }

    /** False for a number that is not finite, and for text with half a surrogate pair. */
    public static boolean canSpell(Label label) {
        if (label instanceof Label.Text text) {
            return isUnicode(text.value());
        } else if (label instanceof Label.Symbol symbol) {
            return isUnicode(symbol.name());
        }
        return !(label instanceof Label.Real real) || Double.isFinite(real.value());
    }

    private static boolean isUnicode(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isSurrogate(text.charAt(at)) && !Character.isSupplementaryCodePoint(text.codePointAt(at++))) {
                return false;
            }
        }
        return true;
    }

    private static UncalException refusal(String format, String what) {
        return UncalException.badInput(Diagnostic.of(format + " cannot hold " + what));
    }
}
