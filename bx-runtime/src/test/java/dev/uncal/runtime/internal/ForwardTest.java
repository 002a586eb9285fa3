package dev.uncal.runtime.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.internal.spi.DocumentLoader;
import dev.uncal.lang.internal.typing.TypedProgram;
import dev.uncal.lang.testing.TestGraphs;
import dev.uncal.optimizer.internal.Level;
import dev.uncal.runtime.internal.run.Evaluation;
import dev.uncal.runtime.internal.run.UnstoredGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardTest {
    @Test
    void keepsOrderAndDuplicates() {
        Graph view = Runs.get("rec(\\($l, $g). {$l} U & U {z})($db) U {a}", Runs.graph("{b: {a}, a}"))
                .view();

        assertThat(TestGraphs.labels(view, 0).mkString(" ")).isEqualTo("b a z z a z a");
    }

    @Test
    void sharesASubgraphWithoutOutputMarkers() {
        Evaluation run = Runs.get("{left: $db, right: $db}", TestGraphs.chain(100, Label.of(1), Label.of(2)));

        assertThat(run.edgesBuilt()).isEqualTo(2);
        assertThat(run.view().edgeCount()).isEqualTo(103);
    }

    @Test
    void makesOnlyTheHubsThatTheResultReaches() {
        String firstLevel = "rec(\\($l, $g). {$l})(rec(\\($l, $g). {$l: &})($db))";

        assertThat(Runs.get(firstLevel, TestGraphs.chain(1000, Label.of(1), Label.of(2)))
                        .edgesBuilt())
                .isLessThan(5);
    }

    @Test
    void followsLongChainsWithoutTheCallStack() {
        Graph chain = TestGraphs.chain(200_000, Label.symbol("c"), Label.symbol("a"));
        String program = "if bisimilar($db, rec(\\($l, $g). {$l: &})($db)) then " + Runs.A2D_XC + " else {}";

        Runs.assertSameValue(Runs.get(program, chain).view(), Runs.graph("{d}"));
    }

    @Test
    void statesThatMeetAfterAnEdgeShareWhatFollows() {
        String program = "(&p U &q) @ rec(\\($l, $g). (&p := &hit, &q := &hit) @ (&hit := {$l}))($db)";

        assertThat(Runs.get(program, Runs.graph("{a, b}")).view().edgeCount()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ok} @ {(1 / 0)}",
                "let $unused = {(1 / 0)} in {ok}",
                "llet $unused = 1 / 0 in {ok}",
                "rec(\\($l, $g). {ok})({(1 / 0)})",
                "if isempty((if 1 / 0 = 1 then {} else {}) U {a}) then {} else {ok}",
                "if true or 1 / 0 = 1 then {ok} else {}",
                "{ok} U (if 1 / 0 = 1 then {} else {})"
            })
    void raisesNoErrorThatTheResultDoesNotNeed(String program) {
        Runs.assertSameValue(Runs.graph(program), Runs.graph("{ok}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{a: {(1 / 0)}}",
                "rec(\\($l, $g). {ok})(if 1 / 0 = 1 then {a} else {})",
                "if isempty(if 1 / 0 = 1 then {a} else {}) then {yes} else {no}",
                "if bisimilar({(1 / 0)}, {}) then {yes} else {no}",
                "distinct({(1 / 0)})"
            })
    void raisesAnErrorThatTheResultNeeds(String program) {
        assertThatThrownBy(() -> Runs.graph(program))
                .isInstanceOf(UncalException.class)
                .hasMessageStartingWith("query:1:" + (program.indexOf("1 / 0") + 1) + ": division by zero");
    }

    @Test
    void distinctComparesCyclicTargets() {
        Graph view = Runs.graph("distinct({k: cycle({a: &}), k: {a: cycle({a: &})}, k: {a}, j: {a}})");

        assertThat(TestGraphs.labels(view, 0).mkString(" ")).isEqualTo("k k j");
    }

    @Test
    void keepsTheOutputMarkersOfASource() {
        Graph view =
                Runs.get("$db @ (&y := {b})", TestGraphs.of("0 a 1", "1 &y")).view();

        Runs.assertSameValue(view, Runs.graph("{a: {b}}"));
    }

    @Test
    void readsOtherDocuments() {
        DocumentLoader loader = (file, place) -> new UnstoredGraph(Runs.graph("cycle({" + file + ": &})"));
        Engine engine = new Engine(Runs.typed("{x: doc(\"a\"), y: doc(\"b\")}"), Level.NONE, loader, Limits.DEFAULT);

        Runs.assertSameValue(engine.evaluateClosed(), Runs.graph("{x: cycle({a: &}), y: cycle({b: &})}"));
    }

    @Test
    void stopsAtTheEdgeLimit() {
        TypedProgram square = Runs.typed("rec(\\($l, $g). rec(\\($m, $h). {$m})($db))($db)");
        Engine engine = new Engine(square, Level.NONE, DocumentLoader.NONE, Limits.DEFAULT.withMaxEdges(8));

        assertThatThrownBy(() -> engine.get(new UnstoredGraph(Runs.graph("{a, b, c}"))))
                .hasMessageContaining("--max-edges");
    }
}
