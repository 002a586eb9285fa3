package dev.uncal.formats.internal.uncal;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.compare.Shortcuts;
import dev.uncal.lang.internal.syntax.Expr;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The graph of an expression of constructors, and where its parts stand. A node that only stands for a marker's
 * definition is left out, so that {@code {a: &p}} points straight at {@code &p}, and an edge added there is shared.
 */
final class Literal {
    /** What the reader collects. Nodes have the numbers they were read with. */
    static final class Places {
        final Expr body;
        final MarkerScope outermost = MarkerScope.outermost();
        /** In the order they were added. */
        final List<TermPlace> edges = new ArrayList<>();
        /** For a node, the first {@code {}} or output marker that makes it. */
        final Int2ObjectMap<TermPlace> leaves = new Int2ObjectOpenHashMap<>();
        /** For a node, the edge whose text holds it. */
        final Int2ObjectMap<TermPlace> parents = new Int2ObjectOpenHashMap<>();
        /** The tuples that consist of definitions {@code &x := e}. */
        final List<List<TermPlace>> tuples = new ArrayList<>();
        /** Inside the cycle, if the whole text has the form {@code e @ cycle(...)}. */
        @Nullable
        MarkerScope mainScope;

        Places(Expr body) {
            this.body = body;
        }
    }

    private final Places places;
    private final Graph graph;
    private final List<TermPlace> edges = new ArrayList<>();
    private final IntArrayList readNumbers = new IntArrayList();
    private final int[] numbers;
    private final Map<MarkerScope, Int2ObjectMap<Marker>> markers = new ConcurrentHashMap<>();

    Literal(Graph read, int[] additionOrder, Places places) {
        this.places = places;
        Shortcuts shortcuts = new Shortcuts(
                read, edge -> !(places.edges.get(additionOrder[edge]).expr() instanceof Expr.Edge));
        GraphBuilder builder = new GraphBuilder();
        numbers = new int[read.nodeCount()];
        for (int node = 0; node < numbers.length; node++) {
            if (shortcuts.resolve(node) == node) {
                numbers[node] = builder.addNode();
                readNumbers.add(node);
            }
        }
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = numbers[shortcuts.resolve(node)];
        }
        for (int node : readNumbers) {
            for (int edge = read.firstEdge(node); edge < read.endEdge(node); edge++) {
                builder.addEdge(numbers[node], read.label(edge), numbers[read.target(edge)]);
                edges.add(places.edges.get(additionOrder[edge]));
            }
            read.outputs(node).forEach(marker -> builder.addOutput(numbers[node], marker));
        }
        read.inputs().forEach((marker, node) -> builder.setInput(marker, numbers[node]));
        graph = builder.build();
    }

    Graph graph() {
        return graph;
    }

    Expr body() {
        return places.body;
    }

    List<List<TermPlace>> tuples() {
        return places.tuples;
    }

    int nodeOf(TermPlace place) {
        return numbers[place.node()];
    }

    TermPlace placeOfEdge(int edge) {
        return edges.get(edge);
    }

    /** Where a node without edges is made. */
    TermPlace placeOfLeaf(int node) {
        return places.leaves.get(readNumbers.getInt(node));
    }

    /** The edge whose text holds a node's, if there is one. */
    @Nullable
    TermPlace parentOf(int node) {
        return places.parents.get(readNumbers.getInt(node));
    }

    boolean hasMainCycle() {
        return places.mainScope != null;
    }

    /** Where new definitions are visible: in the main cycle, or everywhere once the text is wrapped in one. */
    boolean seesNewDefinitions(MarkerScope scope) {
        return places.mainScope != null
                ? scope == places.mainScope
                : scope == places.outermost
                        && graph.inputs().size() == 1
                        && graph.root().isDefined();
    }

    /** A marker that stands for the node in this scope, if there is one. */
    @Nullable
    Marker markerOf(int node, MarkerScope scope) {
        return markers.computeIfAbsent(scope, this::markersByNode).get(node);
    }

    private Int2ObjectMap<Marker> markersByNode(MarkerScope scope) {
        Int2ObjectMap<Marker> byNode = new Int2ObjectOpenHashMap<>();
        scope.markers().forEach(marker -> byNode.putIfAbsent(numbers[scope.node(marker)], marker));
        return byNode;
    }
}
