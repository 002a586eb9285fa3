package dev.uncal.lang.graph;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.internal.collect.IntTable;
import dev.uncal.lang.internal.collect.PagedInts;
import io.vavr.Tuple2;
import io.vavr.collection.SortedMap;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Gives each node the labelled edges and output markers that it reaches through ε edges.
 *
 * <p>A plain depth-first search from each node does this until it has gone over the same ground too often; {@link
 * EpsilonClosures} then takes over. The time is linear in the input plus the result on ε chains, trees and cycles. No
 * method is linear on every graph, since the result can spell a transitive closure.
 */
public final class EpsilonElimination {
    /** Repeated steps allowed for each useful one, and on top of those. */
    private static final int REPEATS_PER_STEP = 4;

    private static final int FREE_REPEATS = 4096;

    private final GraphRows rows;
    private final Limits limits;
    private final GraphBuilder builder;
    private final int sharedLabels;
    private final PagedInts nodeOrigins = new PagedInts();
    private final PagedInts edgeOrigins = new PagedInts();
    private final IntTable labelIds = new IntTable();

    // These two hold a result node plus one, since 0 means absent.
    private final IntTable resultNodes = new IntTable();
    private final IntTable lastVisitors = new IntTable();

    /** The rest of each row that the search has left for an ε edge, as pairs of next edge and end. */
    private final IntArrayList suspended = new IntArrayList();

    private long repeatsLeft;
    private @Nullable EpsilonClosures closures;

    private EpsilonElimination(GraphRows rows, Limits limits, long freeRepeats) {
        this.rows = rows;
        this.limits = limits;
        this.repeatsLeft = freeRepeats;
        Graph labelled = rows.labelled();
        builder = labelled == null ? new GraphBuilder() : new GraphBuilder(labelled);
        sharedLabels = labelled == null ? 0 : labelled.labelCount();
    }

    /**
     * What the inputs reach, numbered breadth-first, with one node for each input node and each target of a labelled
     * edge. A node's edges are gathered depth-first, and one that is reached twice shows once. Only the order of edges
     * found through an ε cycle is left open, though it is the same on every run. Only the result's labels are asked for.
     */
    public static EpsilonFree of(GraphRows rows, SortedMap<Marker, Integer> inputs, Limits limits) {
        return of(rows, inputs, limits, FREE_REPEATS);
    }

    static EpsilonFree of(GraphRows rows, SortedMap<Marker, Integer> inputs, Limits limits, long freeRepeats) {
        return new EpsilonElimination(rows, limits, freeRepeats).run(inputs);
    }

    private EpsilonFree run(SortedMap<Marker, Integer> inputs) {
        for (Tuple2<Marker, Integer> input : inputs) {
            builder.setInput(input._1(), resultNode(input._2()));
        }
        for (int node = 0; node < builder.nodeCount(); node++) {
            gather(node, nodeOrigins.get(node));
        }
        return new EpsilonFree(
                builder.build(), nodeOrigins.toArray(builder.nodeCount()), edgeOrigins.toArray(builder.edgeCount()));
    }

    private void gather(int node, int origin) {
        int first = rows.firstEdge(origin);
        int end = rows.endEdge(origin);
        if (!hasEpsilon(first, end)) {
            addOutputs(node, rows.outputs(origin));
            for (int edge = first; edge < end; edge++) {
                addEdge(node, edge);
            }
        } else if (closures == null && repeatsLeft >= 0) {
            search(node, origin);
        } else {
            if (closures == null) {
                closures = new EpsilonClosures(rows);
            }
            addOutputs(node, closures.outputs(origin));
            closures.forEachEdge(origin, edge -> addEdge(node, edge));
        }
    }

    private boolean hasEpsilon(int first, int end) {
        for (int edge = first; edge < end; edge++) {
            if (rows.labelId(edge) == Graph.EPSILON_ID) {
                return true;
            }
        }
        return false;
    }

    private void search(int node, int origin) {
        visit(node, origin);
        while (!suspended.isEmpty()) {
            int end = suspended.popInt();
            int edge = suspended.popInt();
            while (edge < end && rows.labelId(edge) != Graph.EPSILON_ID) {
                addEdge(node, edge++);
            }
            if (edge < end) {
                suspend(edge + 1, end);
                visit(node, rows.target(edge));
            }
        }
    }

    private void visit(int node, int reached) {
        int lastVisitor = lastVisitors.put(reached, node + 1);
        if (lastVisitor != node + 1) {
            int first = rows.firstEdge(reached);
            int end = rows.endEdge(reached);
            repeatsLeft += lastVisitor == IntTable.ABSENT ? REPEATS_PER_STEP : first - end - 1;
            addOutputs(node, rows.outputs(reached));
            suspend(first, end);
        }
    }

    private void suspend(int next, int end) {
        if (next < end) {
            suspended.push(next);
            suspended.push(end);
        }
    }

    private void addEdge(int node, int edge) {
        int added = builder.edgeCount();
        limits.checkEdges(added + 1L);
        builder.addEdge(node, resultLabel(rows.labelId(edge)), resultNode(rows.target(edge)));
        edgeOrigins.ensure(added + 1);
        edgeOrigins.set(added, edge);
        repeatsLeft += REPEATS_PER_STEP;
    }

    private void addOutputs(int node, SortedSet<Marker> markers) {
        if (!markers.isEmpty()) {
            for (Marker marker : markers) {
                builder.addOutput(node, marker);
            }
        }
    }

    private int resultLabel(int id) {
        if (id < sharedLabels) {
            return id;
        }
        int known = labelIds.get(id - sharedLabels);
        if (known == IntTable.ABSENT) {
            known = builder.intern(rows.labelWithId(id));
            labelIds.put(id - sharedLabels, known);
        }
        return known;
    }

    private int resultNode(int origin) {
        int known = resultNodes.get(origin);
        if (known != IntTable.ABSENT) {
            return known - 1;
        }
        int node = builder.addNode();
        nodeOrigins.ensure(node + 1);
        nodeOrigins.set(node, origin);
        resultNodes.put(origin, node + 1);
        return node;
    }
}
