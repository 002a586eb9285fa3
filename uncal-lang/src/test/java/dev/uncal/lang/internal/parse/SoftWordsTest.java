package dev.uncal.lang.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.SourceText;
import dev.uncal.lang.internal.syntax.Shapes;
import io.vavr.collection.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Words and signs that came after the first release leave each program of that release as it was. */
class SoftWordsTest {
    /** Each {@code W} is a place where any symbol could stand. */
    private static final List<String> QUERIES = List.of(
            "W",
            "W U W",
            "W U (delete W -> $g in W)",
            "select W",
            "select distinct W where W in W",
            "select {W: W, W} U (W) where {W: W, W.W*.(W|W): $g, !W} in W, W in $g, W = W, W != $l",
            "select W where $l = a, W < 1, W - 1 = W, W ^ W = W, not W = W or W = in, W = by",
            "select (select W where {a} in W, W in W) where isempty(W), bisimilar(W, W), contains(W, W), isInt(W)",
            "replace W -> $g by W in W where W = 1",
            "extend W.W -> $g with W in W",
            "if W = W then W else W",
            "let $x = W in W",
            "letrec sfun W({W: $g}) = W($g) | W(W: W) = W and sfun f {W} = W(a) | f {b} = W in W(W(W) U W)",
            "letrec sfun W({a}) = a in (W(a) U W(select W) U W(delete a -> $g in $db))");

    private static final List<String> PROGRAMS = List.of(
            "W", "W U W", "W, W", "W @ W", "{W: W, W}", "if W = W then W else W", "llet $l = W in cycle(W)", "W U (W)");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "optional",
                "capture",
                "order",
                "limit",
                "desc",
                "asc",
                "remove",
                "under",
                "count",
                "sum",
                "min",
                "max",
                "int",
                "float",
                "lower",
                "upper",
                "trim",
                "length",
                "group",
                "sort",
                "element"
            })
    void aNewWordIsStillASymbol(String word) {
        for (String query : QUERIES) {
            assertThat(shape(query.replace("W", word)))
                    .as(query)
                    .isEqualTo(shape(query.replace("W", "`" + word + "`")));
        }
        for (String program : PROGRAMS) {
            String text = program.replace("W", word);
            assertThat(Shapes.of(Shapes.parse(text).body()))
                    .isEqualTo(Shapes.of(
                            Shapes.parse(program.replace("W", "`" + word + "`")).body()));
            assertThat(Parsers.startsAsQuery(new SourceText("-e", text)))
                    .as(text)
                    .isFalse();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        {$a-1, $a-b, 2-a, a - b, a -b, a- b}         ; {$a - 1, $a - b, 2 - a, `a` - `b`, `a` - `b`, `a` - `b`}
        select-1 where-1 in-1, not-1 = 1 and-1 < 2   ; select -1 where -1 in -1, not -1 = 1 and -1 < 2
        if-1 < $x then-1 else-1 U-2                  ; if -1 < $x then -1 else -1 U -2
        replace-1.a->$g by-1 in-2                    ; replace -1.a -> $g by -1 in -2
        select a where {a??.b???: $g} in $db         ; select a where {a?.b?: $g} in $db
        {runs-on: x-1, if-no-file, true-up, a-1e3}   ; {`runs-on`: `x-1`, `if-no-file`, `true-up`, `a-1e3`}
        delete a-1.2.b-c.!d-e.!(f-g|h)->$g in $db    ; delete `a-1`.2.`b-c`.!`d-e`.!(`f-g`|h) -> $g in $db
        select a where {in-use: not-found} in $db, $k = runs-on ; select a where {`in-use`: `not-found`} in $db, $k = `runs-on`
        select {a, b: c,} where {a, b,} in $db,      ; select {a, b: c} where {a, b} in $db
        (select a where true, order by $a, limit 1)  ; (select a where true order by $a asc limit 1)
        $a ?? b U c ?? d ?? e                        ; ($a ?? b) U (c ?? (d ?? e))
        &a := x @ y (+) z U w                        ; ((((&a := x) @ y), z)) U w
        remove (a|b).c -> $g in $db                  ; (remove (`a`|b).c -> $g in $db)
        """)
    void twoSpellingsGiveOneTree(String text, String plain) {
        assertThat(shape(text)).isEqualTo(shape(plain));
    }

    private static String shape(String query) {
        return Shapes.of(Shapes.parseQuery(query).body());
    }
}
