package dev.uncal.lang.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaEdgesTest {
    private static final int NODES = 4;

    @Test
    void eachNodeHasTheEdgesThatItHasInTheGraphThatIsBuilt() {
        Random random = new Random(17);
        for (int round = 0; round < 500; round++) {
            Graph before = graph(random);
            Delta delta = new Delta(before, List.fill(random.nextInt(8), () -> edit(before, random)));
            Graph after = delta.after();
            assertThat(delta.nodeCount()).isEqualTo(after.nodeCount());
            for (int node = 0; node < after.nodeCount(); node++) {
                List<Integer> edges = List.ofAll(delta.edgesOf(node));
                assertThat(edges.map(edge -> delta.source(edge) + " " + delta.label(edge) + " " + delta.target(edge)))
                        .isEqualTo(List.range(after.firstEdge(node), after.endEdge(node))
                                .map(edge -> after.source(edge) + " " + after.label(edge) + " " + after.target(edge)));
                assertThat(delta.degree(node)).isEqualTo(edges.size());
                assertThat(delta.onlyEdge(node)).isEqualTo(edges.size() == 1 ? edges.head() : Delta.NONE);
            }
        }
    }

    @Test
    void aDerivedEditShowsAtOnceInTheWorkingCopyAndNeverInTheOriginal() {
        Delta delta = new Delta(graph(new Random(17)), List.of(new Edit.Delete(0)));

        Seq<Edit> derived = delta.derive((growing, add) -> {
            for (int edge = 0; edge < 2 && growing.isDeleted(edge); edge++) {
                add.accept(new Edit.Delete(edge + 1));
            }
            assertThat(growing.after().edgeCount()).isEqualTo(3);
        });

        assertThat(derived).containsExactly(new Edit.Delete(1), new Edit.Delete(2));
        assertThat(delta.isDeleted(1)).isFalse();
        assertThat(delta.after().edgeCount()).isEqualTo(5);
    }

    private static Graph graph(Random random) {
        GraphBuilder builder = new GraphBuilder();
        builder.addNodes(NODES);
        for (int edge = 0; edge < 6; edge++) {
            builder.addEdge(random.nextInt(NODES), Label.symbol("old" + edge), random.nextInt(NODES));
        }
        return builder.build();
    }

    private static Edit edit(Graph graph, Random random) {
        int edge = random.nextInt(graph.edgeCount());
        Label label = Label.symbol("new" + random.nextInt(100));
        int target = random.nextInt(NODES + 1);
        return switch (random.nextInt(4)) {
            case 0 -> new Edit.Rename(edge, label);
            case 1 -> new Edit.Delete(edge);
            case 2 -> new Edit.Insert(graph.source(edge), label, target, edge);
            default ->
                new Edit.Insert(
                        random.nextInt(NODES + 1),
                        label,
                        target,
                        random.nextBoolean() ? Edit.Insert.FIRST : Edit.Insert.LAST);
        };
    }
}
