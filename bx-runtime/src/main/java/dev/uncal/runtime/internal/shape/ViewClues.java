package dev.uncal.runtime.internal.shape;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.runtime.internal.provenance.Origin;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.Lazy;
import io.vavr.collection.Iterator;
import java.util.BitSet;
import java.util.function.Predicate;

/** What a run knows about the records of its view, which the view's graph does not show. */
public final class ViewClues {
    private ViewClues() {}

    /** The labels that the program writes once for each match. One such edge alone is a list, and no map's member. */
    public static Predicate<Label> repeatingLabels(Evaluation run) {
        Lazy<BitSet> repeating = Lazy.of(() -> findRepeating(run));
        return label ->
                run.view().idOf(label) >= 0 && repeating.get().get(run.view().idOf(label));
    }

    /** The first edge with each label speaks for the others. Nodes are numbered breadth-first. */
    private static BitSet findRepeating(Evaluation run) {
        Graph view = run.view();
        BitSet seen = new BitSet();
        BitSet repeating = new BitSet();
        // One more than the first edge to each node.
        int[] entries = new int[view.nodeCount()];
        for (int node = 0; node < view.nodeCount(); node++) {
            for (int edge = view.firstEdge(node); edge < view.endEdge(node); edge++) {
                int target = view.target(edge);
                entries[target] = entries[target] == 0 ? edge + 1 : entries[target];
                if (!seen.get(view.labelId(edge)) && holdsFields(view, target)) {
                    seen.set(view.labelId(edge));
                    repeating.set(view.labelId(edge), hasItsOwnMatch(run, node, edge, entries[node] - 1));
                }
            }
        }
        return repeating;
    }

    private static boolean holdsFields(Graph view, int node) {
        int first = view.firstEdge(node);
        return first < view.endEdge(node) && view.label(first) instanceof Label.Symbol;
    }

    /** Whether a constant edge was built for a match that built neither the edge above it nor a field beside it. */
    private static boolean hasItsOwnMatch(Evaluation run, int node, int edge, int above) {
        Graph view = run.view();
        return run.originOf(edge) instanceof Origin.Constant
                && run.witnessesOf(edge).nonEmpty()
                && Iterator.of(edge - 1, edge + 1)
                        .filter(other -> other >= view.firstEdge(node) && other < view.endEdge(node))
                        .concat(Iterator.of(above).filter(other -> other >= 0))
                        .forAll(other -> !run.witnessesOf(other).equals(run.witnessesOf(edge)));
    }
}
