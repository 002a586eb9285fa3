package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.graph.Graph;
import java.util.Map;
import java.util.TreeMap;

/** Whether the values near a place are written bare, as in {@code a: 1}, or in braces, as in {@code a: {1}}. */
final class ValueStyle {
    private final TreeMap<Integer, Boolean> bareAt = new TreeMap<>();

    ValueStyle(Literal literal, TokenIndex tokens) {
        Graph graph = literal.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            TermPlace place = literal.placeOfEdge(edge);
            if (place.isBareEdge()
                    && Terms.isValue(graph, graph.source(edge))
                    && literal.parentOf(graph.source(edge)) != null) {
                bareAt.put(place.start(), tokens.braceOf(place) < 0);
            }
        }
    }

    /** The last value before the offset decides, or else the first after it. With none, values get braces. */
    boolean isBare(int offset) {
        Map.Entry<Integer, Boolean> model = bareAt.lowerEntry(offset);
        model = model != null ? model : bareAt.firstEntry();
        return model != null && model.getValue();
    }
}
