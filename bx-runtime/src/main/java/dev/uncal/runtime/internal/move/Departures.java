package dev.uncal.runtime.internal.move;

import dev.uncal.lang.graph.Graph;
import dev.uncal.runtime.internal.run.Evaluation;
import io.vavr.collection.Seq;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.BitSet;

/**
 * What the records that leave their collections leave behind. In a join of a collection with itself, a <em>group</em> is
 * built from its own records: it does not go where one of them goes, and deleting it does not delete those that left.
 */
public final class Departures {
    private final Evaluation today;

    private final Graph source;
    private final RecordSources origins;
    private final BitSet moved = new BitSet();
    private final BitSet aboveMoved = new BitSet();

    /** The source nodes of the moved records. */
    private final BitSet records = new BitSet();

    private final BitSet groups = new BitSet();

    Departures(Evaluation today, RecordSources origins, Seq<Integer> leaving) {
        this.today = today;

        this.source = today.source().graph();
        this.origins = origins;
        for (int edge : leaving) {
            moved.set(edge);
            origins.records(edge).headOption().forEach(record -> records.set(source.target(record)));
            origins.viewEdgesUpFrom(edge)
                    .drop(1)
                    .takeWhile(above -> !aboveMoved.get(above))
                    .forEach(aboveMoved::set);
        }
        aboveMoved.stream()
                .filter(edge -> today.anyWitness(edge, this::isOfRecord) && !isInMovedRecord(edge))
                .forEach(groups::set);
    }

    /** Whether a view edge is built from a record that has left from below it. */
    public boolean isGroup(int viewEdge) {
        return groups.get(viewEdge);
    }

    /** Those of the source edges that deleting a view edge may take: none of a record that has left from below it. */
    public Set<Integer> sparing(int viewEdge, Set<Integer> edges) {
        return groups.get(viewEdge) ? edges.filter(edge -> !isOfRecord(edge)) : edges;
    }

    /** Whether a view edge is a group or lies in one, and in no record that has left. */
    public boolean staysInGroup(int viewEdge) {
        return !groups.isEmpty()
                && origins.viewEdgesUpFrom(viewEdge)
                        .find(edge -> moved.get(edge) || groups.get(edge))
                        .exists(groups::get);
    }

    /** The outermost group that has no records but those in the collection of this view edge. */
    public Option<Integer> groupOf(int viewEdge) {
        Seq<Integer> above =
                origins.viewEdgesUpFrom(viewEdge).drop(1).filter(groups::get).toList();
        return above.headOption()
                .map(inner -> above.findLast(outer -> today.witnessesOf(outer).equals(today.witnessesOf(inner)))
                        .getOrElse(inner));
    }

    private boolean isInMovedRecord(int viewEdge) {
        return origins.viewEdgesUpFrom(viewEdge).exists(moved::get);
    }

    private boolean isOfRecord(int sourceEdge) {
        return records.get(source.target(sourceEdge))
                || origins.sourceNodesUpFrom(source.source(sourceEdge)).exists(records::get);
    }
}
