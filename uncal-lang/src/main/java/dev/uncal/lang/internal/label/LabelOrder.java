package dev.uncal.lang.internal.label;

import dev.uncal.lang.graph.Label;

/**
 * The order in which labels are sorted: numbers, NaN, strings, symbols, {@code false}, {@code true}, {@code null} and
 * {@code []}. Within a kind it is that of {@code <}, so 1 and 1.0 tie.
 */
public final class LabelOrder {
    private LabelOrder() {}

    public static int compare(Label left, Label right) {
        int kinds = Integer.compare(rank(left), rank(right));
        if (kinds != 0) {
            return kinds;
        }
        int order = Relation.order(left, right);
        return order == Relation.UNORDERED ? 0 : order;
    }

    private static int rank(Label label) {
        if (Labels.isNumber(label)) {
            return label instanceof Label.Real real && Double.isNaN(real.value()) ? 1 : 0;
        } else if (label instanceof Label.Text) {
            return 2;
        } else if (label instanceof Label.Symbol) {
            return 3;
        } else if (label instanceof Label.Bool) {
            return 4;
        }
        return label == Label.NULL ? 5 : 6;
    }
}
