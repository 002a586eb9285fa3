package dev.uncal.runtime.internal.trace;

import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import dev.uncal.runtime.internal.eval.Closure;
import dev.uncal.runtime.internal.eval.Evaluator;
import dev.uncal.runtime.internal.eval.Fault;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Copies graphs of a run into one {@link Snapshot}, breadth first, until it is full. Their own ε edges are left out. */
final class Sheet {
    private static final int MOST_EDGES = 250;

    /**
     * One graph on the sheet.
     *
     * @param owns which nodes of the run belong to it; the others are shared with all layers
     * @param plugs where its output markers lead; a marker that leads nowhere stays
     */
    record Layer(int part, IntPredicate owns, Function<Marker, Option<Integer>> plugs) {
        static final Layer SHARED = new Layer(Snapshot.NO_PART, node -> true, marker -> Option.none());
    }

    private final Evaluator run;
    private final IntFunction<String> runNames;
    private final GraphBuilder builder = new GraphBuilder();
    private final ArrayList<String> names = new ArrayList<>();
    private final ArrayList<Snapshot.Part> parts = new ArrayList<>();
    private final IntList partOf = new IntArrayList();
    private final BitSet cut = new BitSet();
    private final IdentityHashMap<Layer, Int2IntMap> copies = new IdentityHashMap<>();
    private final ArrayDeque<Runnable> work = new ArrayDeque<>();

    Sheet(Evaluator run, IntFunction<String> runNames) {
        this.run = run;
        this.runNames = runNames;
    }

    int addPart(String title, boolean isHub) {
        parts.add(new Snapshot.Part(title, isHub));
        return parts.size() - 1;
    }

    /** A node whose edges are added when its turn comes. */
    int addNode(String name, int part, IntConsumer addEdges) {
        int node = builder.addNode();
        names.add(name);
        partOf.add(part);
        work.add(() -> addEdges.accept(node));
        return node;
    }

    int copy(int runNode, Layer wanted) {
        Layer layer = wanted.owns().test(runNode) ? wanted : Layer.SHARED;
        return copies.computeIfAbsent(layer, unseen -> new Int2IntOpenHashMap())
                .computeIfAbsent(
                        runNode,
                        unseen -> addNode(
                                runNames.apply(runNode), layer.part(), node -> copyEdges(runNode, node, layer)));
    }

    private void copyEdges(int runNode, int node, Layer layer) {
        Closure closure = Closure.of(run, runNode);
        for (Marker marker : closure.outputs()) {
            layer.plugs().apply(marker).peek(target -> link(node, target)).onEmpty(() -> mark(node, marker));
        }
        for (int i = 0; i < closure.edges().size() && hasRoomAt(node); i++) {
            int edge = closure.edges().getInt(i);
            builder.addEdge(node, labelOf(run, edge), copy(run.target(edge), layer));
        }
    }

    /** A label that failed is no error as long as the view does not need it. */
    static Label labelOf(Evaluator run, int edge) {
        try {
            return run.labelWithId(run.labelId(edge));
        } catch (Fault fault) {
            return Label.symbol("⚠ " + fault.diagnostic().message());
        }
    }

    /** If there is none, the node counts as cut. */
    boolean hasRoomAt(int node) {
        cut.set(node, builder.edgeCount() >= MOST_EDGES);
        return !cut.get(node);
    }

    void link(int from, int to) {
        builder.addEdge(from, Label.EPSILON, to);
    }

    void mark(int node, Marker output) {
        builder.addOutput(node, output);
    }

    Snapshot finish(Map<Marker, Integer> roots) {
        roots.forEach(builder::setInput);
        while (!work.isEmpty()) {
            work.remove().run();
        }
        return new Snapshot(builder.build(), Vector.ofAll(names), Vector.ofAll(parts), partOf, cut);
    }
}
