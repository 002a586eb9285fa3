package dev.uncal.lang.testing;

import dev.uncal.lang.graph.Label;
import dev.uncal.lang.testing.PlainNode.Edge;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;

/** Sorting and positions, for the oracles. Numbers must be finite. */
final class PlainOrder {
    /** A key is absent, or a label. */
    record Row(List<Option<Label>> keys, List<Edge> edges) {}

    private static final List<Label> LAST = List.of(Label.of(false), Label.of(true), Label.NULL, Label.ELEMENT);

    private PlainOrder() {}

    /** One stable pass for each key, the last key first. */
    static List<Edge> sorted(List<Row> rows, List<Boolean> descending) {
        List<Row> sorted = rows;
        for (int key : List.range(0, descending.size()).reverse()) {
            Comparator<Label> order = PlainOrder::compare;
            sorted = sorted.filter(row -> row.keys().get(key).isDefined())
                    .sortBy(
                            descending.get(key) ? order.reversed() : order,
                            row -> row.keys().get(key).get())
                    .appendAll(sorted.filter(row -> row.keys().get(key).isEmpty()));
        }
        return sorted.flatMap(Row::edges);
    }

    /** Where an element stands among all edges. */
    static Option<Integer> position(List<Edge> edges, int index) {
        List<Integer> elements = List.range(0, edges.size())
                .filter(at -> edges.get(at).label().value().get() == Label.ELEMENT);
        return (index < 0 ? elements.reverse().drop(-index - 1) : elements.drop(index)).headOption();
    }

    private static int compare(Label a, Label b) {
        if (kind(a) != kind(b) || LAST.contains(a)) {
            return kind(a) - kind(b);
        }
        return kind(a) == 0
                ? new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString()))
                : Arrays.compare(codePoints(a), codePoints(b));
    }

    private static int kind(Label label) {
        return LAST.contains(label)
                ? 3 + LAST.indexOf(label)
                : label instanceof Label.Symbol ? 2 : label instanceof Label.Text ? 1 : 0;
    }

    private static int[] codePoints(Label label) {
        return (label instanceof Label.Text text ? text.value() : ((Label.Symbol) label).name())
                .codePoints()
                .toArray();
    }
}
