package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TotalsTest {
    private static final String SOURCE = "- {id: a, v: 3, pin: 1}\n- {id: b, v: 2, pin: 2}\n";
    private static final String VALUES = "(select $v where {[].v: $v} in $db)";
    private static final String PER_TEAM =
            "select distinct {[]: {team: $t, size: count(select {x} where {[].team: $u} in $db,"
                    + " $u = $t)}} where {[].team: $t} in $db";

    private static Editing rowsWith(String total) {
        return Editing.of(
                "(* uncal: on-delete $p *) select {rows: (select {[]: {id: $i, v: $v}} where {[]: $p} in $db,"
                        + " {id: $i, v: $v} in $p), total: " + total + "}",
                SOURCE);
    }

    private static View get(String program, String yaml, Optimization level) {
        return Transformation.compile("q", program, CompileOptions.DEFAULT.withOptimization(level))
                .get(Documents.read("s.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
    }

    private static String json(View view) {
        return new String(view.bytes(WriteOptions.DEFAULT.withFormat("json")), StandardCharsets.UTF_8)
                .replaceAll("\\s", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            select count($db)                                    | [1, 1, {}]                | 3
            select count($db)                                    | {a: 1, b: 1}              | 2
            select {a: count($db), b: sum($db), c: min($db)}     | []                        | {"a":0,"b":0,"c":{}}
            select sum($db)                                      | [0.1, 0.2]                | 0.3
            select sum($db)                                      | [19.99, 5.01, 1]          | 26.0
            select sum($db)                                      | [9007199254740993, 1, null] | 9007199254740994
            select {a: min($db), b: max($db)}                    | [10, null, 9, 9.5]        | {"a":9,"b":10}
            select {a: min($db), b: max($db)}                    | [pear, apple]             | {"a":"apple","b":"pear"}
            select sum(select $v where {[].v: $v} in $db)        | [{v: 2}, {v: 2}]          | 4
            select sum(select $v where {a: $v, b: {[]: $x}} in $db) | {a: 5, b: [1, 2]}      | 10
            select {$k: 1} where {$k: $v} in $db, count($v) > 1  | {a: [1], b: [1, 1]}       | {"b":1}
            select {mean: {sum($db) / count($db)}}               | [2, 4]                    | {"mean":3}
            select {[]: $k} where {$k: $v} in $db order by sum($v) desc | {a: [1], b: [1, 1]} | ["b","a"]
            select {top: max($db) ?? 0}                          | []                        | {"top":0}
            select {top: max($db) ?? 0}                          | [4]                       | {"top":4}
            select letrec sfun count({$l: $g}) = $g in count($db) | {a: 7}                   | 7
            {n: count($db), all: sum($db)}                       | [4, 4]                    | {"n":2,"all":8}
            """)
    void forward(String program, String source, String expected) {
        for (Optimization level : Optimization.values()) {
            assertThat(json(get(program, source, level))).isEqualTo(expected);
        }
        assertThat(json(get(Transformation.compile(program).uncal(), source, Optimization.FULL)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sum | [1, "2"]       | `sum` needs finite numbers, but got the string "2"
            sum | [1e308, 1e308] | no finite float
            max | [{v: 1}]       | `max` needs values, but got the key v
            min | [[1]]          | an array in an array
            """)
    void aValueOfTheWrongKindIsAnErrorAtTheAggregate(String function, String source, String message) {
        assertThatThrownBy(() -> get("select {a: " + function + "($db)}", source, Optimization.FULL))
                .isInstanceOfSatisfying(UncalException.class, failure -> {
                    assertThat(failure.diagnostic().message()).contains(message);
                    assertThat(failure.diagnostic().span().get().text()).isEqualTo(function + "($db)");
                });
    }

    @ParameterizedTest
    @EnumSource(Optimization.class)
    void aGroupIsCountedOnceHoweverManyRowsAsk(Optimization level) {
        String rows = List.range(0, 2000).map(row -> "- team: t" + row % 2).mkString("\n");
        View view = get(PER_TEAM, rows, level);
        assertThat(json(view)).isEqualTo("[{\"team\":\"t0\",\"size\":1000},{\"team\":\"t1\",\"size\":1000}]");
        assertThat(view.edgesBuilt()).isLessThan(50 * 2000);
    }

    @Test
    void aTotalFollowsOtherEditsAndIsReported() {
        Editing editing = rowsWith("sum" + VALUES);
        String renamed = "{rows: [{id: a, v: 8}, {id: b, v: 2}], total: 5}";
        editing.gives(renamed, SOURCE.replace("3", "8"));
        assertThat(editing.put(renamed).get().report().map(Diagnostic::message))
                .contains("also in the view: 10 in place of total.5");
        editing.gives("{rows: [{id: b, v: 2}], total: 5}", "- {id: b, v: 2, pin: 2}\n");
        editing.gives("{rows: [{id: a, v: 3}, {id: b, v: 2}, {id: c, v: 1}], total: 5}", SOURCE + "- {id: c, v: 1}\n");
        rowsWith("{\"of \" ^ string(max" + VALUES + ")}")
                .gives("{rows: [{id: a, v: 8}, {id: b, v: 2}], total: of 3}", SOURCE.replace("3", "8"));
    }

    @Test
    void theGreatestGoesWithTheLastValue() {
        rowsWith("max" + VALUES).gives("{rows: [], total: 3}", "[]\n");
        rowsWith("max" + VALUES).gives("{rows: [], total: {}}", "[]\n");
        assertThat(rowsWith("max" + VALUES)
                        .refuses("{rows: [{id: a, v: 3}, {id: b, v: 2}], total: {}}")
                        .toString())
                .contains("the result of `max` is read-only");
    }

    @Test
    void aTypedTotalMustBeTheNewOne() {
        Editing editing = rowsWith("sum" + VALUES);
        String rows = "{rows: [{id: a, v: 8}, {id: b, v: 2}], total: ";
        editing.gives(rows + "10}", SOURCE.replace("3", "8"));
        for (String edited : List.of(rows + "11}", rows.replace('8', '3') + "11}")) {
            for (PutOptions options : List.of(PutOptions.DEFAULT, PutOptions.DEFAULT.withSideEffects())) {
                Diagnostic refusal = editing.with(options).refuses(edited).diagnostic();
                assertThat(refusal.message()).contains("the result of `sum` is read-only");
                assertThat(refusal.notes().head().span().get().text()).startsWith("sum(");
            }
        }
    }

    @Test
    void aNewRowMayLackItsTotal() {
        Editing editing = Editing.of(
                "select {[]: {id: $i, tags: $t, size: count($t)}} where {[]: {id: $i, tags: $t}} in $db",
                "- {id: a, tags: [x]}\n");
        String old = "[{id: a, tags: [x], size: 1}, ";
        String expected = "- {id: a, tags: [x]}\n- {id: b, tags: [u, v]}\n";
        editing.gives(old + "{id: b, tags: [u, v]}]", expected);
        editing.gives(old + "{id: b, tags: [u, v], size: 2}]", expected);
        assertThat(editing.refuses(old + "{id: b, tags: [u, v], size: 3}]").toString())
                .contains("2 in place of");
        editing.refuses("[{id: a, tags: [x]}]");
    }

    @Test
    void aTotalDoesNotAnswerWhichEdgeADeletionTakes() {
        Editing editing =
                Editing.of("select {rows: (select {[]: $i} where {[].id: $i} in $db), total: count($db)}", SOURCE);
        assertThat(editing.refuses("{rows: [a], total: 2}").questions()).hasSize(1);
    }

    @Test
    void aFilterOnACountIsAConditionLikeAnyOther() {
        Editing editing =
                Editing.of("select {$k: $v} where {$k: $v} in $db, count($v) > 1", "a: [1, 2, 3]\nb: [1, 2]\nc: [1]\n");
        editing.gives("{a: [1, 2], b: [1, 2]}", "a: [1, 2]\nb: [1, 2]\nc: [1]\n");
        editing.gives("{a: [1, 2, 3], b: [1, 2], d: [4, 5]}", "a: [1, 2, 3]\nb: [1, 2]\nc: [1]\nd: [4, 5]\n");
        editing.refuses("{a: [1, 2, 3], b: [1]}");
        editing.with(PutOptions.DEFAULT.withSideEffects())
                .gives("{a: [1, 2, 3], b: [1]}", "a: [1, 2, 3]\nb: [1]\nc: [1]\n");
        assertThat(Editing.of("select {$k: $v} where {$k: $v} in $db, sum($v) > 2", "a: [1, 2]\n")
                        .refuses("{a: [1, 1]}")
                        .toString())
                .contains("--allow-side-effects");
    }

    @Test
    void aRowThatIsSortedByItsTotalMayMove() {
        Editing.of(
                        "select {[]: {id: $k, all: $v, total: sum($v)}} where {$k: $v} in $db order by sum($v)",
                        "a: [1]\nb: [2]\n")
                .gives("[{id: a, all: [5], total: 1}, {id: b, all: [2], total: 2}]", "a: [5]\nb: [2]\n");
    }

    @Test
    void anOriginNamesTheAggregate() {
        EdgeOrigin origin =
                get("select {count($db) + 1}", SOURCE, Optimization.FULL).originOf(0);
        assertThat(origin.label()).isInstanceOf(LabelOrigin.Aggregated.class);
        assertThat(origin.renameObstacle().get().span().get().text()).isEqualTo("count($db)");
    }
}
