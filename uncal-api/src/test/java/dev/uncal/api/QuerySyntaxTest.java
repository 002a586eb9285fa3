package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.graph.Bisimulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GRoundTram's rarer forms and hyphenated names, forward and backward at every level. */
class QuerySyntaxTest {
    private static final String SOURCE = "{a: {b: 1, c: 2}, a: {b: 3}, c: 4}";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        replace $g by {z: {}} where {a: $g} in $db                          ; {a: {z}, a: {z}, c: 4}
        delete $g where {a: $g} in $db                                      ; {a, a, c: 4}
        remove $g where {a: $g} in $db, {c: {}} in $g                       ; {a: {b: 3}, c: 4}
        extend $g with {z: {}} where {a: $g} in $db                         ; {a: {b: 1, c: 2, z}, a: {b: 3, z}, c: 4}
        replace $g by 0 where {a: $p} in $db, {b: $g} in $p, $g > 1         ; {a: {b: 1, c: 2}, a: {b: 0}, c: 4}
        replace $g by $c where {a: {b: $g, c: $c}} in $db                   ; {a: {b: 2, c: 2}, a: {b: 3}, c: 4}
        replace $g by $c where {c: $c} in $db, {a: {b: $g}} in $db          ; {a: {b: 4, c: 2}, a: {b: 4}, c: 4}
        replace $g by {$k: $l} where {$k: {$l: $g}} in $db, $l = c          ; {a: {b: 1, c: {a: "c"}}, a: {b: 3}, c: 4}
        delete $g where {a: {$l: $g}} in $db, {$l: {}} in $db               ; {a: {b: 1, c}, a: {b: 3}, c: 4}
        delete $g where {$l: {$l: $g}} in {a: {a: 1, b: 2}}                 ; {a: {a, b: 2}}
        delete $g where {a: $p} in $db, {b: $g} in $p, {x: $p} in {x: {b: 3}} ; {a: {b: 1, c: 2}, a: {b}, c: 4}
        delete $g where {_*.c: $g} in $db                                   ; {a: {b: 1, c}, a: {b: 3}, c}
        replace {$l: $g} by {z: $g} where {$l: $g} in $db, $l = c           ; {a: {b: 1, c: 2}, a: {b: 3}, z: 4}
        replace {$l: $g} by {z: $l} where {a.b: $g} in $db                  ; {a: {z: "b", c: 2}, a: {z: "b"}, c: 4}
        delete {b: $g} where {a.b: $g} in $db                               ; {a: {c: 2}, a, c: 4}
        extend {$l: $g} with {z: $g} where {$l: $g} in $db, $l = c          ; {a: {b: 1, c: 2}, a: {b: 3}, c: 4, z: 4}
        replace {b: $g} under $p by {z: $g} where {a: $p} in $db            ; {a: {z: 1, c: 2}, a: {z: 3}, c: 4}
        delete {$l: $g} under $p where {a: $p} in $db, $g > 1               ; {a: {b: 1}, a, c: 4}
        delete {a: $g} under $db where true                                 ; {c: 4}
        replace a -> {b: $g} by {z: $g} in $db                              ; {a: {z: 1, c: 2}, a: {z: 3}, c: 4}
        replace a -> {b: $g} under $p by {z: $c} in $db where {c: $c} in $p ; {a: {z: 2, c: 2}, a: {b: 3}, c: 4}
        delete _* -> {c: $g} in $db                                         ; {a: {b: 1}, a: {b: 3}}
        delete ~ -> {a: $g} in $db                                          ; {c: 4}
        extend a -> {$l: $g} with {k: $l} in $db where $g = 3               ; {a: {b: 1, c: 2}, a: {b: 3, k: "b"}, c: 4}
        select $g where {!(a|b): $g} in $db                                 ; 4
        select $g where {a.!(a|b): $g} in $db                               ; 2
        delete !(b|c).!(a|c) -> $g in $db                                   ; {a: {b, c: 2}, a: {b}, c: 4}
        select $g where {(a|~).c: $g} in $db                                ; {2, 4}
        letrec sfun f({!(a|b): $g}) = $g in rec(f, $db)                     ; 4
        select {$l} where {c: {$l: $g}} in $db, isempty $g                  ; 4
        select &r @ cycle(&r := {n: &r, v: $g}) where {c: $g} in $db        ; cycle({n: &, v: 4})
        select {x: &y, z: &w} @ (&y := $g, &w := 1) where {c: $g} in $db    ; {x: 4, z: 1}
        select {x: &y} @ (&y := $g (+) &w := 1 (+) ()) where {c: $g} in $db ; {x: 4}
        select cycle({n: &, v: (select $g where {b: $g} in $p)}) where {a: $p} in $db ; \
        cycle({n: &, v: 1}) U cycle({n: &, v: 3})
        letrec sfun cycle({c: $g}) = $g in cycle($db)                       ; 4
        rec(\\($l @@ "t", $g @@ "t"). if $l = c @@ "t" then {$l @@ "t"} else {})($db) ; {c}
        select {runs-on: $g, if-no-file: my-app,} where {x-1.in-use: $g,} in {`x-1`: {`in-use`: 5}}, ; \
        {`runs-on`: 5, `if-no-file`: `my-app`}
        select {$a-1, 5-$a, 7 - 1} where {c: $a} in $db                     ; {3, 1, 6}
        """)
    void forward(String program, String view) {
        for (Optimization level : Optimization.values()) {
            Transformation compiled = compile(program, level);
            for (Transformation each : new Transformation[] {compiled, compile(compiled.uncal(), level)}) {
                View got = each.get(read(SOURCE));
                assertThat(Bisimulation.equivalent(got.graph(), read(view).graph()))
                        .as(() -> level + " gives " + new String(got.bytes(WriteOptions.DEFAULT), UTF_8))
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        replace $g by {z} where {a: $g} in $db ; {a: {z}, a: {z}, c: 5}            ; {a: {b: 1, c: 2}, a: {b: 3}, c: 5}
        delete $g where {a: {b: $g}} in $db    ; {a: {b, c: 2, d: 6}, a: {b}}      ; {a: {b: 1, c: 2, d: 6}, a: {b: 3}}
        extend $g with {z} where {a: $g} in $db ; {a: {b: 1, z}, a: {b: 7, z}, c: 4} ; {a: {b: 1}, a: {b: 7}, c: 4}
        replace {b: $g} under $p by {z: $g} where {a: $p} in $db ; {a: {z: 8, c: 2}, a: {z: 3}, c: 4, d: 9} ; \
        {a: {b: 8, c: 2}, a: {b: 3}, c: 4, d: 9}
        replace {b: $g} under $p by {z: $g} where {a: $p} in $db ; {a: {c: 2}, a: {z: 3}, c: 4} ; {a: {c: 2}, a: {b: 3}, c: 4}
        replace a -> {b: $g} by {z: $g} in $db ; {a: {z: 1, c: 2}, a: {z: 9}, c: 4} ; {a: {b: 1, c: 2}, a: {b: 9}, c: 4}
        select {v: $g} where {!(a|b): $g} in $db ; {v: 5}                          ; {a: {b: 1, c: 2}, a: {b: 3}, c: 5}
        select &r @ cycle(&r := {n: &r, v: $g}) where {c: $g} in $db ; cycle({n: &, v: 5}) ; {a: {b: 1, c: 2}, a: {b: 3}, c: 5}
        rec(\\($l @@ "t", $g @@ "t"). {$l: &})($db) ; {a: {b: 1, c: 2}, a: {b: 3}, d: 4} ; {a: {b: 1, c: 2}, a: {b: 3}, d: 4}
        """)
    void backward(String program, String edited, String source) {
        for (Optimization level : Optimization.values()) {
            String put = compile(program, level)
                    .get(read(SOURCE))
                    .put(read(edited))
                    .fold(Refusal::toString, update -> update.document().text());
            assertThat(put).as(level.name()).isEqualTo(source);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        delete $g where {a: $p} in $db                          ; binds `$g` below an edge
        delete $g where $g in $db                               ; binds `$g` below an edge
        delete $g where optional {a: $g} in $db                 ; binds `$g` below an edge
        delete {b: $g} where {a: $g} in $db                     ; another label on the edge above `$g`
        delete $g where {_*: $p} in $db, {b: $g} in $p          ; no fixed length
        select {a: &} where {a: $g} in $db                      ; needs the one root `&` and no holes
        select &x := $g where {a: $g} in $db                    ; needs the one root `&` and no holes
        select &r @ cycle(&r := (select &r where {a} in $db))   ; needs the one root `&` and no holes
        letrec sfun f({a: $g}) = cycle({b: f($g)}) in f($db)    ; it stands in a constructor with markers
        """)
    void whatHasNoClearMeaningIsRefused(String program, String message) {
        assertThatThrownBy(() -> Transformation.compile(program))
                .isInstanceOf(UncalException.class)
                .hasMessageStartingWith("<program>:1:")
                .hasMessageContaining(message);
    }

    @Test
    void aParameterOnTheWayDownIsMatchedAndNotBound() {
        View view = Transformation.compile(
                        "q", "delete $g where {a: {$key: $g}} in $db", CompileOptions.DEFAULT.withArgument("key", "c"))
                .get(read(SOURCE));
        assertThat(Bisimulation.equivalent(
                        view.graph(), read("{a: {b: 1, c}, a: {b: 3}, c: 4}").graph()))
                .isTrue();
    }

    private static Transformation compile(String program, Optimization level) {
        return Transformation.compile("program", program, CompileOptions.DEFAULT.withOptimization(level));
    }

    private static Document read(String text) {
        return Documents.read("graph.uncal", text.getBytes(UTF_8));
    }
}
