package dev.uncal.lang.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.graph.Bisimulation;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.internal.parse.Parsers;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Program;
import dev.uncal.lang.internal.typing.MarkerInference;
import dev.uncal.lang.internal.typing.TypedProgram;
import io.vavr.collection.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextbookTest {
    private static final Graph SOURCE = TestGraphs.of("0 a 1", "0 c 2", "1 7 2", "2 a 0");

    @Property(tries = 400, seed = "1")
    void aResultHasItsTypesInputsAndAtMostItsOutputs(@ForAll long seed) {
        Random random = new Random(seed);
        TypedProgram typed = MarkerInference.check(RandomPrograms.nextOpen(random));
        Graph result = Textbook.evaluate(typed.program().body(), RandomGraphs.withEpsilon(random));

        assertThat(result.inputs().keySet()).isEqualTo(typed.type().inputs());
        assertThat(result.outputMarkers()).isSubsetOf(typed.type().outputs());
    }

    @Property(tries = 200, seed = "2")
    void bisimilarSourcesGiveBisimilarResults(@ForAll long seed) {
        Random random = new Random(seed);
        Expr program = RandomPrograms.next(random).body();
        Graph source = RandomGraphs.next(random);
        Graph variant = RandomGraphs.bisimilarVariant(source, random);

        assertThat(Bisimulation.difference(Textbook.evaluate(program, source), Textbook.evaluate(program, variant)))
                .isEmpty();
    }

    @Property(tries = 300, seed = "3")
    void generatedProgramsAreClosedAndTypedAlready(@ForAll long seed) {
        Program program = RandomPrograms.nextFallible(new Random(seed));
        TypedProgram typed = MarkerInference.check(program);

        assertThat(typed.type()).isEqualTo(MarkerType.CLOSED);
        assertThat(typed.program()).isEqualTo(program);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rec(\\($l, $g). if $l = c then {!: &} else {$l: &})($db)  | 0 a 1, 0 a 0, 1 7 2, 2 a 0
            &x @ rec(\\($l, $g). (&x := {$l: &y}, &y := {b: &x}))({a: {a: {a}}}) | 0 a 1, 1 b 2, 2 a 3
            rec(\\($l, $g). &z := {$l: &z})({a: &y})                  | &z 0, 0 a 1, 1 &y&z
            cycle({a: &, b: &y})                                     | 0 a 0, 0 b 1, 1 &y
            {a: &x, b: &y} @ (&x := {c})                             | 0 a 1, 0 b 2, 1 c 2
            let $h = {a: &} in ($h @ {b}) U ($h @ {c})               | 0 a 1, 0 a 2, 1 b 3, 2 c 3
            if isempty({!: {}}) then {a} else {b}                    | 0 a 1
            rec(\\($l, $g). {b})({1 / 0: {}})                         | 0 b 1
            {a} @ (if 1 / 0 = 1 then {} else {})                     | 0 a 1
            """)
    void evaluates(String program, String expected) {
        assertThat(Bisimulation.difference(trace(program).graph(), TestGraphs.of(expected.split(", "))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{1 / 0: {}}", "{a: &} @ (if 1 / 0 = 1 then {} else {})"})
    void raisesAFaultThatTheResultNeeds(String program) {
        assertThatThrownBy(() -> trace(program)).hasMessageContaining("division by zero");
    }

    @Test
    void keepsOrderAndDuplicatesUnlessDistinct() {
        assertThat(TestGraphs.labels(trace("{b, a, b, b: c}").graph(), 0).mkString())
                .isEqualTo("babb");
        assertThat(TestGraphs.labels(trace("distinct({b, a, b, b: c})").graph(), 0)
                        .mkString())
                .isEqualTo("bab");
    }

    @Test
    void tracesLabelsAndWitnessesThroughAnIntermediateGraph() {
        Trace trace = trace("""
                rec(\\($m, $h). {$m, string($m), b})(
                  rec(\\($l, $g). rec(\\($k, $h). if $k = 7 then {$k} else {})($g))($db))
                """);
        assertThat(trace.edges())
                .containsExactly(
                        new Trace.Provenance(true, List.of(2), List.of(0, 2)),
                        new Trace.Provenance(false, List.of(2), List.of(0, 2)),
                        new Trace.Provenance(false, List.empty(), List.of(0, 2)));
    }

    private static Trace trace(String text) {
        Program program = Parsers.uncal(new SourceText("test", text), Limits.DEFAULT);
        return Textbook.trace(MarkerInference.check(program).program().body(), SOURCE);
    }
}
