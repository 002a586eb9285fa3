package dev.uncal.runtime.internal.diff;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.pairing.Clues;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import dev.uncal.runtime.internal.pairing.Replacement;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The edits that turn one ε-free graph into another.
 *
 * @param base the first graph, unfolded where the second edits the copies of a shared node differently
 * @param baseNodes for each node of the base, its number in the first graph
 * @param baseEdges for each edge of the base, its number in the first graph
 * @param results for each edit, the edge of the second graph that it gives; none for a deletion
 * @param afterNodes for each node of the edited base, old or new, its number in the second graph; none if it is gone
 * @param afterEdges for each edge of the base, its number in the second graph; none if it has no partner
 * @param sameMarkers whether the graphs agree in their markers, which no edit changes
 * @param replacements the records that the edits rename in their places, and that may be new ones instead
 */
public record GraphDiff(
        Graph base,
        IntUnaryOperator baseNodes,
        IntUnaryOperator baseEdges,
        Vector<Edit> edits,
        IntList results,
        IntList afterNodes,
        IntUnaryOperator afterEdges,
        boolean sameMarkers,
        Seq<Replacement> replacements) {
    public static GraphDiff byStructure(Graph before, Graph after, Pairing.Mode mode, Order order) {
        return byStructure(before, after, mode, order, Clues.NONE);
    }

    public static GraphDiff byStructure(Graph before, Graph after, Pairing.Mode mode, Order order, Clues clues) {
        Pairing pairing = Pairing.of(before, after, mode, order, clues);
        return new EditScript(pairing.unfolded(), after, order, pairing::rightNode, pairing::rightEdge)
                .withDepartures(pairing.departures())
                .read(pairing::leftNode, pairing::leftEdge, pairing.replacements());
    }

    /** Where it is known which node became which; {@code partners} may give {@link Pairing#NONE}. */
    public static GraphDiff byNodes(Graph before, Graph after, IntUnaryOperator partners) {
        int[] edges = Pairing.none(before.edgeCount());
        for (int node = 0; node < before.nodeCount(); node++) {
            if (partners.applyAsInt(node) != Pairing.NONE) {
                new NamedRows(before, after, partners).match(node, edges);
            }
        }
        return new EditScript(before, after, Order.NONE, partners, edge -> edges[edge])
                .read(node -> node, edge -> edge, Vector.empty());
    }

    /** Without the edits that pass a test, which is given each with its result. */
    public GraphDiff without(BiPredicate<Edit, Integer> isDropped) {
        Vector<Integer> kept =
                Vector.range(0, edits.size()).filter(index -> !isDropped.test(edits.get(index), results.getInt(index)));
        return withEdits(
                kept.map(edits::get), new IntArrayList(kept.map(results::getInt).asJava()));
    }

    GraphDiff withEdits(Vector<Edit> others) {
        return withEdits(others, results);
    }

    private GraphDiff withEdits(Vector<Edit> some, IntList theirResults) {
        return new GraphDiff(
                base, baseNodes, baseEdges, some, theirResults, afterNodes, afterEdges, sameMarkers, replacements);
    }
}
