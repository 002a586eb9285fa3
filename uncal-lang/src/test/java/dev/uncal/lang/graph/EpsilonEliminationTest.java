package dev.uncal.lang.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.internal.collect.IntTable;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.TestGraphs;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpsilonEliminationTest {
    private static final Label A = Label.symbol("a");
    private static final int LONG = 50_000;
    private static final long CONDENSE_AT_ONCE = Long.MIN_VALUE / 2;

    @Property(tries = 1000, seed = "1")
    void agreesWithASearchFromEachNode(@ForAll long seed, @ForAll boolean condensed) {
        Graph graph = RandomGraphs.withMarkers(new Random(seed), 40);
        boolean ordered = !condensed || !hasEpsilonCycle(graph);
        EpsilonFree result = EpsilonElimination.of(
                GraphRows.of(graph), graph.inputs(), Limits.DEFAULT, condensed ? CONDENSE_AT_ONCE : Integer.MAX_VALUE);
        Graph free = result.graph();

        List<Integer> targets = List.ofAll(result.edgeOrigins()).map(graph::target);
        assertThat(List.ofAll(result.nodeOrigins()))
                .containsExactlyElementsOf(
                        graph.inputs().values().appendAll(targets).distinct());
        assertThat(free.inputs().mapValues(node -> result.nodeOrigins()[node])).isEqualTo(graph.inputs());
        for (int node = 0; node < free.nodeCount(); node++) {
            LinkedHashSet<Integer> closure = new LinkedHashSet<>();
            List<Integer> expected = search(graph, result.nodeOrigins()[node], closure);
            List<Integer> found =
                    List.range(free.firstEdge(node), free.endEdge(node)).map(edge -> result.edgeOrigins()[edge]);
            assertThat(ordered ? found : found.sorted()).isEqualTo(ordered ? expected : expected.sorted());
            assertThat(free.outputs(node)).hasSameElementsAs(List.ofAll(closure).flatMap(graph::outputs));
        }
        for (int edge = 0; edge < free.edgeCount(); edge++) {
            assertThat(free.label(edge)).isEqualTo(graph.label(result.edgeOrigins()[edge]));
            assertThat(result.nodeOrigins()[free.target(edge)]).isEqualTo(graph.target(result.edgeOrigins()[edge]));
        }
    }

    @Test
    void keepsForwardersApartFromWhatTheyLeadTo() {
        Graph graph = TestGraphs.of("0 a 1", "0 ! 4", "0 c 2", "1 ! 2", "2 d 3", "4 b 3", "5 e 0");
        assertThat(TestGraphs.show(Graphs.withoutEpsilon(graph))).isEqualTo("& 0, 0 a 1, 0 b 2, 0 c 3, 1 d 2, 3 d 2");
    }

    @Test
    void followsALongEpsilonChainWithoutTheCallStack() {
        assertThat(TestGraphs.show(Graphs.withoutEpsilon(TestGraphs.chain(LONG, Label.EPSILON, A))))
                .isEqualTo("& 0, 0 a 1");
    }

    /** The root has an edge to every node of a long ε path, which ends in the only other labelled edge. */
    @ParameterizedTest
    @ValueSource(strings = {"chain", "cycle", "diamonds", "dead ends", "shortcuts"})
    void readsEachRowAFewTimesHoweverManyNodesEnterIt(String shape) {
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, builder.addNodes(LONG + 2));
        for (int node = 1; node < LONG; node++) {
            builder.addEdge(0, A, node);
            builder.addEdge(node, Label.EPSILON, node + 1);
            switch (shape) {
                case "cycle" -> builder.addEdge(node + 1, Label.EPSILON, node);
                case "diamonds" -> builder.addEdge(node, Label.EPSILON, Math.min(node + 2, LONG));
                case "dead ends" -> builder.addEdge(node, Label.EPSILON, builder.addNode());
                case "shortcuts" -> builder.addEdge(node, Label.EPSILON, LONG);
                default -> {}
            }
        }
        builder.addEdge(LONG, A, LONG + 1);
        Graph graph = builder.build();
        Watched rows = new Watched(graph);

        assertThat(EpsilonElimination.of(rows, graph.inputs(), Limits.DEFAULT)
                        .graph()
                        .edgeCount())
                .isEqualTo(2 * (LONG - 1));
        assertThat(rows.reads).isLessThan(30 * graph.nodeCount());
    }

    @Test
    void keepsTheOrderOnAChainThatLeadsToTheSameFewNodesAgainAndAgain() {
        int shared = 3;
        GraphBuilder builder = new GraphBuilder();
        builder.setInput(Marker.DEFAULT, builder.addNodes(LONG + shared));
        for (int node = 1; node < LONG; node++) {
            builder.addEdge(0, A, node);
            builder.addEdge(node, Label.EPSILON, LONG + node % shared);
            builder.addEdge(node, Label.EPSILON, node + 1);
        }
        List.range(0, shared).forEach(index -> builder.addEdge(LONG + index, Label.of(index), 0));

        Graph free = Graphs.withoutEpsilon(builder.build());

        assertThat(List.range(1, LONG - shared))
                .allMatch(node -> TestGraphs.labels(free, node)
                        .equals(List.range(node, node + shared).map(index -> Label.of(index % shared))));
    }

    @Test
    void asksOnlyForTheLabelsOfTheResult() {
        Graph graph = TestGraphs.of("0 ! 1", "1 a 0", "1 a 1", "2 b 0");
        Watched rows = new Watched(graph);
        EpsilonElimination.of(rows, graph.inputs(), Limits.DEFAULT);
        assertThat(rows.labels).containsExactly(A);
    }

    @Test
    void stopsAtTheLimit() {
        Graph graph = TestGraphs.chain(3, A, A);
        assertThat(EpsilonElimination.of(GraphRows.of(graph), graph.inputs(), Limits.DEFAULT.withMaxEdges(4))
                        .edgeOrigins())
                .hasSize(4);
        assertThatThrownBy(() ->
                        EpsilonElimination.of(GraphRows.of(graph), graph.inputs(), Limits.DEFAULT.withMaxEdges(3)))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining("--max-edges");
    }

    @Property(tries = 20, seed = "2")
    void aTableKeepsNearAndFarKeys(@ForAll long seed) {
        Random random = new Random(seed);
        IntTable table = new IntTable();
        Int2IntMap expected = new Int2IntOpenHashMap();
        for (int value = 1; value < 2000; value++) {
            int key = random.nextInt(1 << random.nextInt(31));
            assertThat(table.get(key)).isEqualTo(expected.get(key));
            assertThat(table.put(key, value)).isEqualTo(expected.put(key, value));
        }
    }

    private static List<Integer> search(Graph graph, int node, LinkedHashSet<Integer> seen) {
        if (!seen.add(node)) {
            return List.empty();
        }
        return List.range(graph.firstEdge(node), graph.endEdge(node))
                .flatMap(edge ->
                        graph.label(edge) == Label.EPSILON ? search(graph, graph.target(edge), seen) : List.of(edge));
    }

    private static boolean hasEpsilonCycle(Graph graph) {
        return List.range(0, graph.edgeCount())
                .filter(edge -> graph.label(edge) == Label.EPSILON)
                .exists(edge -> {
                    LinkedHashSet<Integer> seen = new LinkedHashSet<>();
                    search(graph, graph.target(edge), seen);
                    return graph.source(edge) != graph.target(edge) && seen.contains(graph.source(edge));
                });
    }

    private static final class Watched implements GraphRows {
        private final Graph graph;
        private final ArrayList<Label> labels = new ArrayList<>();
        private long reads;

        Watched(Graph graph) {
            this.graph = graph;
        }

        @Override
        public int firstEdge(int node) {
            reads++;
            return graph.firstEdge(node);
        }

        @Override
        public int endEdge(int node) {
            return graph.endEdge(node);
        }

        @Override
        public int labelId(int edge) {
            return graph.labelId(edge);
        }

        @Override
        public int target(int edge) {
            return graph.target(edge);
        }

        @Override
        public Label labelWithId(int id) {
            labels.add(graph.labelWithId(id));
            return graph.labelWithId(id);
        }

        @Override
        public SortedSet<Marker> outputs(int node) {
            return graph.outputs(node);
        }
    }
}
