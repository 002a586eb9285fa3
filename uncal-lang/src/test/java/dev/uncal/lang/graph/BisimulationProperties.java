package dev.uncal.lang.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.lang.testing.TestGraphs;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BisimulationProperties {
    @Property(tries = 500, seed = "1")
    void thePartitionAgreesWithTheDefinitionRoundByRound(@ForAll long seed) {
        Graph graph = Graphs.withoutEpsilon(RandomGraphs.withMarkers(new Random(seed), 24));
        int[][] expected = NaiveBisimulation.separations(graph, graph);
        Partition partition = Partition.of(graph);
        int[] blocks = Partition.coarsest(graph);
        for (int u = 0; u < graph.nodeCount(); u++) {
            for (int v = 0; v < graph.nodeCount(); v++) {
                assertThat(partition.separation(u, v)).isEqualTo(expected[u][v]);
                assertThat(blocks[u] == blocks[v]).isEqualTo(expected[u][v] == NaiveBisimulation.NEVER);
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void aVariantIsTheSameValue(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = RandomGraphs.withMarkers(random, 12);
        Graph variant = RandomGraphs.bisimilarVariant(graph, random);
        assertThat(Bisimulation.equivalent(graph, variant)).isTrue();
        assertThat(Bisimulation.difference(variant, graph)).isEmpty();
    }

    @Property(tries = 1000, seed = "3")
    void aDifferenceIsRealAndShortest(@ForAll long seed) {
        Random random = new Random(seed);
        Graph first = RandomGraphs.withMarkers(random, 14);
        Graph second = damaged(random.nextBoolean() ? first : RandomGraphs.bisimilarVariant(first, random), random);
        Graph left = Graphs.withoutEpsilon(first);
        Graph right = Graphs.withoutEpsilon(second);
        int[][] steps = NaiveBisimulation.separations(left, right);
        int fewest = left.inputs()
                .toList()
                .map(root -> steps[root._2()][right.inputs().get(root._1()).get()])
                .min()
                .get();

        Option<Difference> found = Bisimulation.difference(first, second);

        assertThat(Bisimulation.equivalent(first, second)).isEqualTo(fewest == NaiveBisimulation.NEVER);
        assertThat(found.map(difference -> difference.path().size() + 1).getOrElse(NaiveBisimulation.NEVER))
                .isEqualTo(fewest);
        for (Difference difference : found) {
            boolean onLeft = difference.side() == Difference.Side.FIRST;
            assertThat(featureAtEnds(onLeft ? left : right, difference)).contains(true);
            assertThat(featureAtEnds(onLeft ? right : left, difference)).contains(false);
            if (!difference.branches()) {
                assertThat(featureAtEnds(onLeft ? right : left, difference)).containsOnly(false);
            }
        }
    }

    @Property(tries = 300, seed = "4")
    void minimizingKeepsTheValueAndLeavesNothingToMerge(@ForAll long seed) {
        Graph graph = RandomGraphs.withMarkers(new Random(seed), 16);
        Graph minimal = Bisimulation.minimize(graph);
        int[][] steps = NaiveBisimulation.separations(minimal, minimal);

        assertThat(Bisimulation.equivalent(graph, minimal)).isTrue();
        assertThat(Graphs.withoutEpsilon(minimal).nodeCount()).isEqualTo(minimal.nodeCount());
        for (int node = 0; node < minimal.nodeCount(); node++) {
            assertThat(steps[node]).containsOnlyOnce(NaiveBisimulation.NEVER);
            assertThat(NaiveBisimulation.edges(minimal, node)
                            .map(edge -> minimal.label(edge) + " " + minimal.target(edge)))
                    .doesNotHaveDuplicates();
        }
        assertThat(TestGraphs.show(Bisimulation.minimize(minimal))).isEqualTo(TestGraphs.show(minimal));
    }

    private static Graph damaged(Graph graph, Random random) {
        int node = random.nextInt(graph.nodeCount());
        Edit edit = graph.edgeCount() > 0 && random.nextBoolean()
                ? new Edit.Delete(random.nextInt(graph.edgeCount()))
                : new Edit.Insert(node, Label.symbol("a"), random.nextInt(graph.nodeCount() + 1), Edit.Insert.LAST);
        return new EditedGraph(graph, List.of(edit)).graph();
    }

    /** For each node that the path leads to, whether it has the feature. */
    private static List<Boolean> featureAtEnds(Graph graph, Difference difference) {
        List<Integer> ends = graph.inputs().get(difference.input()).toList();
        for (Label label : difference.path()) {
            ends = ends.flatMap(node -> NaiveBisimulation.edges(graph, node))
                    .filter(edge -> graph.label(edge).equals(label))
                    .map(graph::target)
                    .distinct();
        }
        return ends.map(node -> difference.feature() instanceof Difference.Edge edge
                ? TestGraphs.labels(graph, node).contains(edge.label())
                : graph.outputs(node).contains(((Difference.Output) difference.feature()).marker()));
    }
}
