package dev.uncal.runtime.internal.eval;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.graph.Partition;
import dev.uncal.lang.internal.collect.Pairs;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bisimilarity between nodes of a run. Finite graphs are numbered bottom-up by their content, once for the whole run, so
 * that a join on values compares two ints. Graphs that reach a cycle go to partition refinement.
 */
final class Equivalence {
    /** The number of every graph that reaches a cycle. */
    static final int CYCLIC = -1;

    private record Content(LongArrayList edges, SortedSet<Marker> outputs) {}

    private static final class Visit {
        final int node;
        final Closure closure;
        int next;

        Visit(int node, Closure closure) {
            this.node = node;
            this.closure = closure;
        }
    }

    private final Evaluator graph;
    private final Graph source;
    private final Object2IntOpenHashMap<Content> numbers = new Object2IntOpenHashMap<>();
    private final Int2IntOpenHashMap known = new Int2IntOpenHashMap();
    private @Nullable IntUnaryOperator sourceBlocks;

    Equivalence(Evaluator graph, Graph source) {
        this.graph = graph;
        this.source = source;
    }

    /** A number for each node that these reach by labelled edges, equal exactly for bisimilar nodes. */
    IntUnaryOperator classes(IntList roots) {
        IntArrayList cyclic = new IntArrayList();
        for (int root : roots) {
            if (number(root) == CYCLIC) {
                cyclic.add(root);
            }
        }
        if (cyclic.isEmpty()) {
            return known;
        }
        IntUnaryOperator blocks =
                cyclic.intStream().allMatch(graph.store()::isSourceNode) ? sourceBlocks() : blocks(cyclic);
        return node -> known.get(node) == CYCLIC ? ~blocks.applyAsInt(node) : known.get(node);
    }

    /** For the source's nodes, a number that is equal exactly for bisimilar ones. */
    IntUnaryOperator sourceBlocks() {
        if (sourceBlocks == null) {
            sourceBlocks = blocks(IntArrayList.toList(IntStream.range(0, source.nodeCount())));
        }
        return sourceBlocks;
    }

    /** Equal exactly for bisimilar graphs, unless it is {@link #CYCLIC}. */
    int number(int root) {
        if (known.containsKey(root)) {
            return known.get(root);
        }
        Deque<Visit> path = new ArrayDeque<>();
        IntSet onPath = new IntOpenHashSet();
        path.push(new Visit(root, Closure.of(graph, root)));
        onPath.add(root);
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (visit.next == visit.closure.edges().size()) {
                known.put(visit.node, numberOf(visit.closure));
                onPath.remove(path.pop().node);
                continue;
            }
            int edge = visit.closure.edges().getInt(visit.next++);
            // A label that could not be computed is needed now.
            graph.labelWithId(graph.labelId(edge));
            int target = graph.target(edge);
            if (!known.containsKey(target) && onPath.add(target)) {
                path.push(new Visit(target, Closure.of(graph, target)));
            }
        }
        return known.get(root);
    }

    /** A target that has no number yet is on the path, and so closes a cycle. */
    private int numberOf(Closure closure) {
        LongSet edges = new LongOpenHashSet(closure.edges().size());
        for (int edge : closure.edges()) {
            int below = known.getOrDefault(graph.target(edge), CYCLIC);
            if (below == CYCLIC) {
                return CYCLIC;
            }
            edges.add(Pairs.of(graph.labelId(edge), below));
        }
        LongArrayList sorted = new LongArrayList(edges);
        sorted.sort(null);
        return numbers.computeIfAbsent(new Content(sorted, closure.outputs()), unseen -> numbers.size());
    }

    private IntUnaryOperator blocks(IntList roots) {
        GraphBuilder builder = new GraphBuilder();
        Int2IntOpenHashMap copies = new Int2IntOpenHashMap();
        IntArrayList originals = new IntArrayList(new IntLinkedOpenHashSet(roots));
        originals.forEach(root -> copies.put(root, builder.addNode()));
        IntUnaryOperator copy = node -> copies.computeIfAbsent(node, unseen -> {
            originals.add(node);
            return builder.addNode();
        });

        for (int node = 0; node < originals.size(); node++) {
            Closure closure = Closure.of(graph, originals.getInt(node));
            for (int edge : closure.edges()) {
                builder.addEdge(node, graph.labelWithId(graph.labelId(edge)), copy.applyAsInt(graph.target(edge)));
            }
            for (Marker marker : closure.outputs()) {
                builder.addOutput(node, marker);
            }
        }
        Graph copied = builder.build();
        // Refinement looks at an edge each time that the block of its target is halved.
        graph.store()
                .count((long) copied.edgeCount() * (Integer.SIZE - Integer.numberOfLeadingZeros(copied.nodeCount())));
        int[] blocks = Partition.coarsest(copied);
        return node -> blocks[copies.get(node)];
    }
}
