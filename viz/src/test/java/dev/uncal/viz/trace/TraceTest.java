package dev.uncal.viz.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.api.CompileOptions;
import dev.uncal.api.Document;
import dev.uncal.api.Documents;
import dev.uncal.api.Optimization;
import dev.uncal.api.PutOptions;
import dev.uncal.api.ReadOptions;
import dev.uncal.api.Transformation;
import dev.uncal.viz.Picture;
import dev.uncal.viz.scene.EdgeStatus;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final String TWO_PASSES = """
            rec(\\($l, $g). if $l = b then {c: &} else {$l: &})(
              rec(\\($m, $h). if $m = a then {b: &} else {$m: &})($db))
            """;

    @Test
    void theProgramAsWrittenHasAGraphBetweenItsPasses() {
        Trace trace = trace(Optimization.NONE);

        assertThat(trace.intermediateGraphs()
                        .map(graph -> graph.kind() + " " + graph.place().line()))
                .containsExactly("rec-pieces 2", "rec 2", "rec-pieces 1", "rec 1");
        Picture between = trace.intermediateGraphs().get(1).picture();
        assertThat(between.shownEdges().map(edge -> between.graph().label(edge).toString()))
                .containsExactly("b", "x");
        assertThat(trace.rewritingSteps()).isEmpty();
    }

    @Test
    void theOptimizersStepsLeadToOnePass() {
        Trace trace = trace(CompileOptions.DEFAULT.optimization());

        assertThat(trace.rewritingSteps())
                .isNotEmpty()
                .noneMatch(step -> step.before().equals(step.after()));
        assertThat(trace.rewrittenProgram()).containsOnlyOnce("rec(");
        assertThat(trace.intermediateGraphs().map(IntermediateGraph::kind)).containsExactly("rec-pieces", "rec");
    }

    @Test
    void eachExpressionHasItsMarkerType() {
        assertThat(trace(Optimization.NONE).expressions().map(found -> found.head() + " " + found.markerType()))
                .contains("{c: …} ({&}, {&})", "$db ({&}, {})");
    }

    @Test
    void aRefusedEditIsMarkedAndGivesNoNewSource() {
        Trace trace = trace(Optimization.NONE).withPut(read("{c: {a}}"), PutOptions.DEFAULT);

        assertThat(trace.put().flatMap(TracedPut::refusal)).isNotEmpty();
        assertThat(trace.pictures().last().name()).isEqualTo("edited-view");
        Picture edited = trace.pictures().last().picture();
        assertThat(edited.shownEdges().map(edge -> edited.highlightOf(edge).status()))
                .containsExactly(EdgeStatus.PLAIN, EdgeStatus.REFUSED);
    }

    private static Trace trace(Optimization level) {
        return Trace.of(
                Transformation.compile("p.uncal", TWO_PASSES, CompileOptions.DEFAULT.withOptimization(level)),
                read("{a: {x}}"));
    }

    private static Document read(String text) {
        return Documents.read(
                "g.uncal", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), ReadOptions.DEFAULT);
    }
}
