package dev.uncal.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.UncalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderByTest {
    private static final String A = "- {name: a, k: 3, pin: 1}\n";
    private static final String B = "- {name: b, k: 7, pin: 2}\n";
    private static final String C = "- {name: c, k: 2, pin: 3}\n";
    private static final String ROWS =
            "(* uncal: on-delete $u *) select {[]: {name: $m, k: $n}} where {[]: $u} in $db, {name: $m, k: $n} in $u ";
    private static final String OPTIONAL_ROWS =
            "select {[]: {name: $m, k: $n}} where {[]: $u} in $db, {name: $m} in $u, optional {k: $n} in $u ";

    private static Editing rows(String ending) {
        return Editing.of(ROWS + ending, A + B + C);
    }

    private static String report(Editing editing, String edited) {
        return editing.put(edited).get().report().mkString("\n");
    }

    private static String json(String query, String source, Optimization level) {
        byte[] view = Transformation.compile("query", query, CompileOptions.DEFAULT.withOptimization(level))
                .get(Documents.read("s.yaml", source.getBytes(UTF_8)))
                .bytes(WriteOptions.DEFAULT.withFormat("json"));
        return new String(view, UTF_8).replaceAll("[\\s\"]", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            select {[]: $x} where {[]: $x} in $db order by $x                # [null, b, true, 10, B, false, 9.5, 2] # [2,9.5,10,B,b,false,true,null]
            select {[]: $x} where {[]: $x} in $db order by $x desc           # [1, .5, x, 1.0, {}, 2]      # [x,2,1,1.0,0.5,{}]
            select {[]: $x} where {[]: $x} in $db order by $x % 2, $x desc   # [1, 2, 3, 4]                # [4,2,3,1]
            select {[]: $x} where {[]: $x} in $db order by length($x)        # [ccc, b, aa, a]             # [b,a,aa,ccc]
            select {[]: $x} where {[]: $x} in $db order by count($x) desc    # [[1], [1, 1], []]           # [[1,1],[1],[]]
            select {$k: $v} where {$k: $v} in $db order by $k                # {b: 1, c: 0, a: 2}          # {a:2,b:1,c:0}
            select {$k: $v} where {$k: $v} in $db order by $v limit 2        # {b: 1, c: 0, a: 2}          # {c:0,b:1}
            select distinct {[]: $x} where {[]: $x} in $db order by $x limit 2 # [3, 1, 1, 2]              # [1,2]
            select $x where {[]: $x} in $db limit 3                          # [[1, 2], [3, 4]]            # [1,2,3]
            select {[]: $x} where {[]: $x} in $db order by $x limit 0        # [1]                         # []
            select {[]: $x} where {[]: $x} in $db order by $x                # []                          # []
            select {$k: $v} where {$k: $v} in $db order by $k                # {}                          # {}
            select $db limit 1                                               # []                          # []
            select $p where {a.[]: {}, p: $p} in $db limit 5                 # {a: [1, 2], p: [x]}         # [x,x]
            select sum(select $p where {a.[]: {}, p: $p} in $db)             # {a: [1, 2], p: 4}           # 8
            select {[]: $x} where {[1]: $x} in $db                           # [a, b, c]                   # [b]
            select {[]: $x} where {[-3]: $x} in $db                          # [a, b, c]                   # [a]
            select {[]: $x} where {([3]|[-4]): $x} in $db                    # [a, b, c]                   # []
            select {[]: $x} where {[0]: $x} in $db                           # {a: 1}                      # []
            select {[]: $x} where {_*.[-1].[0]: $x} in $db                   # {a: [[1], [2, 3]], b: [[4]]} # [2,4]
            select {[]: $x} where {a.([-1]|b.[0]).c: $x} in $db              # {a: [{c: 1}, {c: 2}]}       # [2]
            select {[]: $x} where {_.[0]?.c: $x} in $db                      # {a: [{c: 1}], b: {c: 2}}    # [1,2]
            select {[]: $x} where {[0]: $x} in (select {[]: $y} where {[]: $y} in $db order by $y) # [2, 1] # [1]
            replace _.[1].[0] -> $x by 0 in $db                              # {a: [[1], [2, 3]], b: [], c: 1} # {a:[[1],[0,3]],b:[],c:1}
            extend [-1] -> $x with {b: 2} in $db                             # [{a: 1}, {a: 1}]            # [{a:1},{a:1,b:2}]
            remove a.[0] -> $x in $db                                        # {a: [1]}                    # {a:[]}
            remove [0] -> $x in $db where $x > 1                             # [1, 2]                      # [1,2]
            """)
    void givesTheSameViewAtEveryLevel(String query, String source, String expected) {
        for (Optimization level : Optimization.values()) {
            assertThat(json(query, source, level)).as("%s", level).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"'', '[{name:c,k:1},{name:a,k:2},{name:b}]'", "desc, '[{name:a,k:2},{name:c,k:1},{name:b}]'"})
    void anAbsentKeySortsLast(String direction, String expected) {
        String source = "[{name: b}, {name: a, k: 2}, {name: c, k: 1}]";
        assertThat(json(OPTIONAL_ROWS + "order by $n " + direction, source, Optimization.FULL))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            select $x where {(a.[0])*: $x} in $db   # an index cannot be repeated
            delete _*.[0] -> $x in $db              # each step up to it must be one edge
            delete ([0]|a) -> $x in $db             # each step up to it must be one edge
            sort($db, up)                           # `sort` cannot take these arguments
            limit($db, -1)                          # `limit` cannot take these arguments
            element($db)                            # `element` cannot take these arguments
            """)
    void refusesWhatHasNoMeaning(String program, String message) {
        assertThatThrownBy(() -> Transformation.compile(program))
                .isInstanceOf(UncalException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theOrderOfASortedViewIsNoEdit() {
        String edited = "[{name: b, k: 7}, {name: c, k: 2}, {name: a, k: 3}]";
        rows("order by $n").gives(edited, A + B + C);
        assertThat(report(rows("order by $n"), edited)).contains("their order in the view is no edit");
    }

    @ParameterizedTest
    @CsvSource({
        "'[{name: c, k: 9}, {name: a, k: 3}, {name: b, k: 7}]'",
        "'[{name: a, k: 3}, {name: b, k: 7}, {name: c, k: 9}]'"
    })
    void aRowWhoseKeyIsEditedMayMove(String edited) {
        String expected = A + B + "- {name: c, k: 9, pin: 3}\n";
        rows("order by $n").gives(edited, expected);
        rows("order by $n").with(PutOptions.DEFAULT.withStrictLaw()).gives(edited, expected);
    }

    @Test
    void aNewRowGoesBehindTheRecordThatItWasTypedBehind() {
        rows("order by $n")
                .gives(
                        "[{name: c, k: 2}, {name: a, k: 3}, {name: d, k: 0}, {name: b, k: 7}]",
                        A + "- {name: d, k: 0}\n" + B + C);
    }

    @Test
    void withoutAnOrderTheRowsUnderALimitMove() {
        rows("limit 2").gives("[{name: b, k: 7}, {name: a, k: 3}]", B + A + C);
    }

    @Test
    void theElementsOfOneRowKeepTheSourcesOrder() {
        Editing.of("select $x where {$k: $x} in $db order by $k", "b: [1, 2]\na: [3]\n")
                .gives("[3, 2, 1]", "b: [2, 1]\na: [3]\n");
    }

    @Test
    void aRowThatEntersOrLeavesALimitIsReported() {
        Editing top = rows("order by $n desc limit 2");
        top.gives("[{name: a, k: 3}]", A + C);
        assertThat(report(top, "[{name: a, k: 3}]")).contains("an extra []: {name: \"c\", k: 2}");

        String longer = "[{name: b, k: 7}, {name: a, k: 3}, {name: d, k: 5}]";
        top.gives(longer, A + "- {name: d, k: 5}\n" + B + C);
        assertThat(report(top, longer)).contains("no more []: {name: \"a\", k: 3}");

        String lowered = "[{name: b, k: 1}, {name: a, k: 3}]";
        top.gives(lowered, A + "- {name: b, k: 1, pin: 2}\n" + C);
        assertThat(report(top, lowered)).contains("no more []: {name: \"b\", k: 1}", "an extra []: {name: \"c\"");
        top.with(PutOptions.DEFAULT.withStrictLaw()).refuses(lowered);
    }

    @Test
    void aLimitExcusesNoRowThatLeavesItsFilter() {
        assertThat(rows(", $n > 1 order by $n desc limit 2")
                        .refuses("[{name: b, k: 1}, {name: a, k: 3}]")
                        .toString())
                .contains("cannot rename");
    }

    @Test
    void anOptionalKeyMayComeAndGo() {
        Editing.of(OPTIONAL_ROWS + "order by $n", "- {name: x}\n" + A)
                .gives("[{name: a, k: 3}, {name: x, k: 1}]", "- {name: x, k: 1}\n" + A);
        Editing.of(OPTIONAL_ROWS + "order by $n", A + C)
                .gives("[{name: c}, {name: a, k: 3}]", A + "- {name: c, pin: 3}\n");
    }

    @ParameterizedTest
    @CsvSource({"'', order by $m", "'', limit 5", "distinct, ''", "distinct, order by $m limit 5"})
    void aRecordLosesItsNameOnlyIfAsked(String distinct, String ending) {
        Editing names = Editing.of("select " + distinct + " {[]: $m} where {[].name: $m} in $db " + ending, A + B + C);
        assertThat(names.refuses("[a, c]").toString()).contains("2 ways");
    }

    @Test
    void deletingAnIndexedElementShowsTheNext() {
        Editing first = Editing.of("select {[]: $x} where {[0]: $x} in $db", A + B);
        first.gives("[]", B);
        assertThat(report(first, "[]")).contains("an extra []: {name: \"b\"");
    }

    @Test
    void anIndexIsEditedLikeAnyPath() {
        Editing last = Editing.of(
                "select {name: $m} U (select {z: $z} where {[-1].z: $z} in $db) where {[-1].name: $m} in $db", A + B);
        last.gives("{name: x, z: 0}", A + "- {name: x, k: 7, pin: 2, z: 0}\n");
        Editing.of("select {z: $z} where {[5].z: $z} in $db", A + B).refuses("{z: 0}");
        Editing.of("replace [0].pin -> $p by 0 in $db", A + B)
                .gives(
                        "[{name: x, k: 3, pin: 0}, {name: b, k: 8, pin: 2}]",
                        "- {name: x, k: 3, pin: 1}\n- {name: b, k: 8, pin: 2}\n");
    }
}
