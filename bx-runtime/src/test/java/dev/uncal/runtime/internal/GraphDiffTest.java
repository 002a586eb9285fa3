package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.edit.Edit;
import dev.uncal.lang.edit.EditedGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.testing.RandomGraphs;
import dev.uncal.runtime.internal.diff.GraphDiff;
import dev.uncal.runtime.internal.pairing.Order;
import dev.uncal.runtime.internal.pairing.Pairing;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GraphDiffTest {
    private static List<String> edits(String before, String after) {
        GraphDiff diff =
                GraphDiff.byStructure(Runs.graph(before), Runs.graph(after), Pairing.Mode.AS_EDITED, Order.NONE);
        return diff.edits().toList().map(edit -> {
            if (edit instanceof Edit.Rename rename) {
                return diff.base().label(rename.edge()) + ">" + rename.label();
            }
            return edit instanceof Edit.Delete delete
                    ? "-" + diff.base().label(delete.edge())
                    : "+" + ((Edit.Insert) edit).label();
        });
    }

    @Test
    void orderMeansNothing() {
        assertThat(edits("{a: {1}, b: {2}}", "{b: {2}, a: {1}}")).isEmpty();
    }

    @Test
    void aKeyWithTheSameContentIsRenamed() {
        assertThat(edits("{a: {x: {1}}, b}", "{b, c: {x: {1}}}")).containsExactly("a>c");
    }

    @Test
    void deletingTheFirstRecordIsNoChainOfRenames() {
        assertThat(edits("{r: {n: {1}, m: {2}}, r: {n: {3}, m: {4}}}", "{r: {n: {3}, m: {5}}}"))
                .containsExactly("-r", "4>5");
    }

    @Test
    void findsOneRenameOnACycle() {
        assertThat(edits("cycle({a: {b: {c: &, k}}})", "cycle({a: {x: {c: &, k}}})"))
                .containsExactly("b>x");
    }

    @Test
    void cuttingACycleReplacesTheEdgeThatClosedIt() {
        assertThat(edits("cycle({b: {c: &}})", "{b: {c}}")).containsExactly("-c", "+c");
    }

    @Test
    void anEdgeThatLeavesASharedNodeIsAnotherEdge() {
        assertThat(edits("let $s = {1} in {a: $s, b: $s}", "let $s = {2} in {a: $s, b: $s}"))
                .containsExactly("1>2");
        assertThat(edits("let $s = {1} in {a: $s, b: $s}", "{a: {1}, b: {2}}")).containsExactly("-b", "+b", "+2");
    }

    @Property(tries = 1000, seed = "1")
    void theEditsGiveTheSecondGraph(@ForAll long seed) {
        Random random = new Random(seed);
        Graph before = RandomGraphs.next(random);
        Graph after = RandomGraphs.next(random);
        IntUnaryOperator sameNumber = node -> node < after.nodeCount() ? node : Pairing.NONE;

        for (GraphDiff diff : List.of(
                GraphDiff.byStructure(before, after, Pairing.Mode.values()[random.nextInt(3)], Order.NONE),
                GraphDiff.byNodes(before, after, sameNumber))) {
            Runs.assertSameValue(new EditedGraph(diff.base(), diff.edits()).graph(), after);
        }
    }
}
