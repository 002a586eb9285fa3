package dev.uncal.casestudies.internal.data;

import dev.uncal.lang.graph.Graph;
import java.util.ArrayList;
import java.util.List;

/** Random graphs over a few labels: a tree with strings on it, and cross edges that make shared nodes and cycles. */
public final class Tangles {
    private static final List<String> LABELS = List.of("a", "a", "a", "b", "b", "c", "d", "d");

    private Tangles() {}

    /** A new node hangs below any older one, so the depth is logarithmic. */
    public static Graph deep(int edges, long seed) {
        GeneratedGraph draft = withLandmark(seed);
        List<Integer> nodes = new ArrayList<>(List.of(draft.root()));
        while (draft.edgeCount() < edges) {
            int from = draft.oneOf(nodes);
            String label = draft.percent(2) ? "x" : draft.oneOf(LABELS);
            if (draft.percent(15)) {
                draft.link(from, label, draft.oneOf(nodes));
            } else if (draft.percent(20)) {
                draft.text(from, label, "value " + draft.edgeCount());
            } else {
                nodes.add(draft.child(from, label));
            }
        }
        return draft.finish();
    }

    /** Most edges are near the root, for a program that looks only two edges deep. */
    public static Graph wide(int edges, long seed) {
        GeneratedGraph draft = withLandmark(seed);
        while (draft.edgeCount() < edges) {
            int middle = draft.child(draft.root(), draft.oneOf(LABELS));
            for (int left = draft.between(1, 5); left > 0; left--) {
                draft.text(middle, draft.oneOf(LABELS), "value " + draft.edgeCount());
            }
        }
        return draft.finish();
    }

    private static GeneratedGraph withLandmark(long seed) {
        GeneratedGraph draft = new GeneratedGraph(seed);
        draft.text(draft.child(draft.root(), "a"), "a", Generator.LANDMARK);
        return draft;
    }
}
