package dev.uncal.lang.internal.typing;

import static dev.uncal.lang.internal.syntax.Shapes.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Marker;
import dev.uncal.lang.internal.syntax.Directives;
import dev.uncal.lang.internal.syntax.Expr;
import dev.uncal.lang.internal.syntax.MarkerType;
import dev.uncal.lang.internal.syntax.Printer;
import dev.uncal.lang.internal.syntax.Program;
import io.vavr.collection.List;
import io.vavr.collection.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkerInferenceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {}                                                  | ({&}, {})
        ()                                                  | ({}, {})
        {a: &y, b: &z}                                      | ({&}, {&y, &z})
        &x := (& := &y, &w := {})                           | ({&x, &x&w}, {&y})
        {a: &x, b: &y} @ (&x := &w)                         | ({&}, {&w})
        cycle(&x := {a: &x, b: &y})                         | ({&x}, {&y})
        if isempty(&w) then &x else &y                      | ({&}, {&x, &y})
        let $v = &x := &y in $v                             | ({&x}, {&y})
        let $v = &x in llet $v = 1 in {$v}                  | ({&}, {})
        distinct(doc("other.dot"))                          | ({&}, {})
        rec(\\($l, $g). ())($db)                            | ({}, {})
        rec(\\($l, $g). {$l: &z})($db)                      | ({&, &z}, {})
        rec(\\($l, $g). &z := {$l: &z})(&x := {a: &y})      | ({&x&z}, {&y&z})
        rec(\\($l, $g). $g)({a: &y})                        | ({&, &y}, {&y, &y&y})
        """)
    void infersTheType(String text, String type) {
        TypedProgram typed = MarkerInference.check(parse(text));
        assertThat(typed.type()).hasToString(type);
        assertThat(new Types().of(typed.program().body())).hasToString(type);
        assertThat(MarkerInference.check(typed.program()).program()).isSameAs(typed.program());
    }

    @Test
    void padsARecBodyUntilItsInputsAreAllItsMarkers() {
        Program padded = MarkerInference.check(parse("rec(\\($l, $g). &e := {a: &o, b: &})($db)"))
                .program();
        assertThat(Printer.print(padded)).isEqualTo("rec(\\($l, $g). (&e := {a: &o, b: &}, & := {}, &o := {}))($db)");
    }

    @Test
    void padsInsideConditionsToo() {
        Program padded = MarkerInference.check(parse("if not isempty(rec(\\($l, $g). &z)($db)) then a else b"))
                .program();
        assertThat(Printer.print(padded)).contains("(&z, &z := {})");
    }

    @Test
    void theSourceMayHaveOutputMarkers() {
        Expr.Union written = (Expr.Union) parse("{a: {b}} U $db").body();
        TypedProgram typed = MarkerInference.check(new Program(written, Directives.NONE), TreeSet.of(Marker.of("&y")));
        List<Expr> operands = ((Expr.Union) typed.program().body()).operands();
        assertThat(typed.type()).hasToString("({&}, {&y})");
        assertThat(operands.head()).isSameAs(written.operands().head());
        assertThat(((Expr.Var) operands.last()).type()).hasToString("({&}, {&y})");
    }

    @Test
    void aMalformedRegularExpressionIsLeftToRunTime() {
        assertThat(MarkerInference.check(parse("if matches(a, \"(\") then a else b"))
                        .type())
                .isEqualTo(MarkerType.CLOSED);
    }

    @Test
    void productsMayNotGrowWithoutBound() {
        String manyRoots =
                IntStream.range(0, 1_001).mapToObj(i -> "&m" + i + " := {}").collect(Collectors.joining(", "));
        String tooMany = "let $v = (" + manyRoots + ") in rec(\\($l, $g). $v)($v)";
        String tooLong = "let $v = &x := {} in " + "let $v = rec(\\($l, $g). $v)($v) in ".repeat(40) + "$v";
        for (String text : List.of(tooMany, tooLong)) {
            UncalException refusal =
                    catchThrowableOfType(UncalException.class, () -> MarkerInference.check(parse(text)));
            assertThat(refusal.kind()).isEqualTo(UncalException.Kind.LIMIT);
        }
    }
}
