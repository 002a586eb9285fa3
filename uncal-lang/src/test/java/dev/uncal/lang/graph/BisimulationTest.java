package dev.uncal.lang.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.testing.TestGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisimulationTest {
    private static final Label A = Label.symbol("a");
    private static final int LONG = 200_000;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 a 1, 1 b 2 | 0 a 1               | at a, the first graph has an edge b that the second graph lacks
            0 ! 1        | 0 ! 1, 1 1.0 2      | at the root, the second graph has an edge 1.0 that the first graph lacks
            0 a 1, 1 &y  | 0 a 1               | at a, the first graph has the output marker &y that the second graph lacks
            & 0          | & 0, &x 0           | the second graph has the input marker &x that the first graph lacks
            &x 0, 0 a 0  | &x 0, 0 a 1         | at a from &x, the first graph has an edge a that the second graph lacks
            0 a 1, 1 b 2, 1 c 2 | 0 a 1, 0 a 2, 1 b 3, 2 c 3 | at a, the first graph has a node with an edge c, and the second graph has one without
            """)
    void saysWhatDiffers(String first, String second, String message) {
        assertThat(Bisimulation.difference(TestGraphs.of(first.split(", ")), TestGraphs.of(second.split(", ")))
                        .get())
                .hasToString(message);
    }

    @Test
    void comparesAChangedRecordWithItsOldSelf() {
        Graph before = TestGraphs.of("0 user 1", "0 user 2", "1 ann 3", "2 bob 3", "2 admin 3");
        Graph after = TestGraphs.of("0 user 1", "0 user 2", "1 ann 3", "2 bob 3");
        assertThat(Bisimulation.difference(before, after).get().feature())
                .isEqualTo(new Difference.Edge(Label.symbol("admin")));
    }

    @Test
    void graphsWithoutNodesAreEqualAndMinimal() {
        Graph nothing = new GraphBuilder().build();
        assertThat(Bisimulation.equivalent(nothing, Bisimulation.minimize(nothing)))
                .isTrue();
        assertThat(Bisimulation.equivalent(nothing, TestGraphs.of())).isFalse();
    }

    @Test
    void aCycleFoldsIntoALoop() {
        assertThat(TestGraphs.show(Bisimulation.minimize(TestGraphs.of("0 a 1", "1 ! 2", "2 a 0", "3 b 0"))))
                .isEqualTo("& 0, 0 a 0");
    }

    @Test
    void followsLongChainsWithoutTheCallStack() {
        Graph chain = TestGraphs.chain(LONG, A, Label.of(1));
        Difference difference = Bisimulation.difference(chain, TestGraphs.chain(LONG, A, Label.of(2)))
                .get();

        assertThat(difference.path().size()).isEqualTo(LONG);
        assertThat(difference.describe("x", "y"))
                .isEqualTo("at a.a.a.a.a.a.a.a.a.a.(199980 more).a.a.a.a.a.a.a.a.a.a, x has an edge 1 that y lacks");
        assertThat(Bisimulation.equivalent(chain, Bisimulation.minimize(chain))).isTrue();
    }

    @Test
    void minimizesAWideNode() {
        GraphBuilder star = new GraphBuilder();
        star.setInput(Marker.DEFAULT, star.addNode());
        for (int edge = 0; edge < LONG; edge++) {
            star.addEdge(0, Label.of(edge / 2), star.addNode());
        }
        assertThat(Bisimulation.minimize(star.build())).hasToString("Graph[2 nodes, 100000 edges]");
    }
}
