package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.lang.diagnostic.Finding;
import dev.uncal.lang.diagnostic.Severity;
import dev.uncal.lang.testing.RandomQueries;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
    private static final String SOURCE = """
            {"users": [{"name": "ann", "age": 31, "role": "admin", "zip": "10115", "tags": ["a"]},
                       {"name": "bo", "age": 25, "role": "guest", "zip": "20095", "home": {"city": "Oslo"}},
                       {"name": "cy", "role": "guest", "zip": "80331"}],
             "jobs": {"build": {"kind": "Job"}, "test": {"kind": "Job", "needs": "build"}},
             "lodash.merge": "4"}
            """;

    private static View get(String query, String name, String text, Optimization level) {
        Transformation program =
                Transformation.compile("q.unql", query, CompileOptions.DEFAULT.withOptimization(level));
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return program.get(
                Documents.read(name, new ByteArrayInputStream(bytes), ReadOptions.DEFAULT.withReachOf(program)));
    }

    /** They must be the same at every level, of which only the last reads an excerpt. */
    private static Seq<Finding> findings(String query, String name, String text) {
        List<Seq<Finding>> all = List.of(Optimization.values())
                .map(level -> get(query, name, text, level).findings());
        assertThat(all.map(found -> found.map(finding -> finding.printed().toString()))
                        .distinct())
                .hasSize(1);
        return all.head();
    }

    private static String rows(String query, String text) {
        List<String> all = List.of(Optimization.values())
                .map(level -> get(query, "s.json", text, level)
                        .rows()
                        .clauses()
                        .flatMap(clause -> clause.parts().isEmpty() ? List.of(clause) : clause.parts())
                        .map(step -> step.in().getOrNull() + ">" + step.out().getOrNull()
                                + (step.unmatched() > 0 ? "-" + step.unmatched() : ""))
                        .mkString(" "));
        assertThat(all.distinct()).hasSize(1);
        return all.head();
    }

    private static String records(int count) {
        return List.range(0, count)
                .map(n -> "{\"id\": " + n + ", \"kind\": \"Job\", \"spec\": {\"size\": " + n % 7 + "}}")
                .mkString("{\"items\": [", ",", "]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            select $n where {usres.[].name: $n} in $db; usres; WARNING; did you mean `users`?
            select $n where {users.0.name: $n} in $db; 0; WARNING; `[0]`
            select $n where {users.[7].name: $n} in $db; [7]; INFO; has 3 elements
            select $n where {users.name: $n} in $db; name; WARNING; `[].name`
            select $n where {jobs.[].kind: $n} in $db; []; WARNING; `_` for each member
            select $n where {users.[].city: $n} in $db; city; WARNING; `home.city`
            select $n where {jobs._.age: $n} in $db; age; INFO; `users.[].age`
            select {v: $n} where {lodash.merge: $n} in $db; lodash; WARNING; backticks: `lodash.merge`
            select $n where {users.[]: {role: "owner", name: $n}} in $db; "owner"; INFO; "admin", "guest"
            select $n where {users.[]: {role: "Admin", name: $n}} in $db; "Admin"; WARNING; did you mean "admin"?
            select $n where {users.[]: {role: $n, name: $n}} in $db; name; INFO; bound twice is a join
            select $a where $a > 40, {users.[].age: $a} in $db; $a > 40; INFO; 31, 25
            select $a where {users.[].age: $a} in $db, $a > 1 and $a > "30"; $a > "30"; WARNING; write 30 without quotes
            select $a where {users.[].age: $a} in $db, $a = "31"; "31"; WARNING; without quotes: 31
            select $z where {users.[].zip: $z} in $db, $z < 50000; $z < 50000; WARNING; `float($z)`
            select $t where {users.[].tags: $t} in $db, $t = "a"; $t = "a"; WARNING; `{[]: $e} in $t`
            select $h where {users.[].home: $h} in $db, $h = "Oslo"; $h = "Oslo"; WARNING; is a map
            select $n where {jobs: {$k: {}, _.needs: $n}} in $db, $k = $n; $k = $n; WARNING; `string($k)`
            select $x where {users.[].name: $n} in $db, capture($n, "(?<x>a)"); capture($n, "(?<x>a)"); INFO; whole text
            select $j where {jobs: {$k: $j}} in $db, $k = "build"; "build"; WARNING; without quotes: build
            select $j where {jobs: {$k: $j}} in $db, $k != "build"; "build"; WARNING; excludes nothing
            select $j where {jobs: {$k: $j}} in $db, $k = test or "build" = $k; "build"; WARNING; matches nothing
            select $j where {jobs: {$k: $j}} in $db, $k != biuld; biuld; WARNING; did you mean `build`?
            select $j where {jobs."test": $j} in $db; "test"; WARNING; without quotes: test
            select $j where {jobs.(build|"test"): $j} in $db; "test"; WARNING; without quotes: test
            select $j where {jobs.(build|tset): $j} in $db; tset; WARNING; did you mean `test`?
            select $k where {jobs: {$k: {kind: Job}}} in $db; Job; WARNING; in quotes: "Job"
            select (if $k = "test" then 1 else 2) where {jobs: {$k: {}}} in $db; "test"; WARNING; without quotes
            select letrec sfun f({"jobs": $g}) = $g in f($db); "jobs"; WARNING; without quotes: jobs
            select {u: (select $t where {tgas: $t} in $u)} where {users.[]: $u} in $db; tgas; WARNING; never has a result
            select {u: (select $t where {tgas: $t} in $u)} where {usres.[]: $u} in $db; usres; WARNING; the view is empty
            select $x where {a: $x} in (select {a: $u} where {usres: $u} in $db); usres; WARNING; `users`
            select $u where {users.[]: $u} in $db, isempty((select 1 where {tgas: {}} in $u)); tgas; WARNING; `tags`
            replace users.[].aeg -> $a by 1 in $db; aeg; WARNING; this replace changes nothing
            delete users.[] -> $u in $db where {name: "di"} in $u; "di"; INFO; this delete changes nothing
            replace jobs -> {$l: $g} by {z: $g} in $db where $l = "test"; "test"; WARNING; without quotes
            select {t: $t} where {users.[]: $u} in $db, optional {tgas: $t} in $u; tgas; WARNING; always absent
            select {n: count(select 1 where {usres.[]: {}} in $db)}; usres; WARNING; `users`
            select {} where {users: $u} in $db; select {} where {users: $u} in $db; INFO; rows pass every clause
            """)
    void oneMistakeGetsOneMessage(String query, String marked, Severity severity, String says) {
        assertThat(findings(query, "s.json", SOURCE)).singleElement().satisfies(finding -> {
            assertThat(finding.diagnostic().span().get().text()).isEqualTo(marked);
            assertThat(finding.severity()).isEqualTo(severity);
            assertThat(finding.diagnostic().toString()).contains(says);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select $j where {jobs: {$k: $j}} in $db, $k != build",
                "select $j where {jobs: {$k: $j}} in $db, $k != \"deploy\"",
                "select $j where {jobs: {$k: $j}} in $db, string($k) = \"build\"",
                "select $k where {jobs: {$k: {needs: \"build\"}}} in $db",
                "select $n where {users.[].name: $n} in $db, $n != \"build\"",
                "select {u: (select $t where {tags: $t} in $u)} where {users.[]: $u} in $db",
                "select $u where {users.[]: $u} in $db, isempty((select 1 where {banned: {}} in $u))",
                "select $u where {users.[]: $u} in $db, isempty((select 1 where {city: {}} in $u))",
                "select $u where {(users|groups): $u} in $db",
                "select {t: $t ?? 0} where {users.[]: $u} in $db, optional {email: $t} in $u",
                "select {n: count(select 1 where {users.[].role: \"owner\"} in $db)}",
                "replace users.[].age -> $a by 1 in $db"
            })
    void whatIsOrdinaryGetsNone(String query) {
        assertThat(findings(query, "s.json", SOURCE)).isEmpty();
    }

    @Test
    void noGeneratedSelectIsEmptyInSilence() {
        int empty = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String query = RandomQueries.next(random);
            View view = get(query, "s.json", ReachTest.object(random, 3), Optimization.FULL);
            Seq<Finding> findings = view.findings();
            assertThat(view.rows().clauses())
                    .as(query)
                    .allMatch(clause -> clause.out().isDefined());
            if (view.isEmpty() && query.startsWith("select")) {
                assertThat(findings).as(query).isNotEmpty();
                empty++;
            }
        }
        assertThat(empty).isGreaterThan(20);
    }

    @Test
    void theLastCountIsTheNumberOfResults() {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String query = RandomQueries.nextCountable(random);
            View view = get(query, "s.json", ReachTest.object(random, 3), Optimization.FULL);
            Seq<ClauseRows> own =
                    view.rows().clauses().filter(clause -> clause.query().start() == 0);
            int root = view.graph().root().get();
            long results = view.graph().endEdge(root) - view.graph().firstEdge(root);
            // These forms may give fewer results than rows.
            if (!own.isEmpty()
                    && !List.of("distinct", "limit", "optional", "??").exists(query::contains)) {
                assertThat(own.last().out()).as(query).containsExactly(results);
                compared += Long.signum(results);
            }
        }
        assertThat(compared).isGreaterThan(10);
    }

    @Test
    void oneDocumentIsToldFromSeveral() {
        assertThat(findings("select $k where {[].kind: $k} in $db", "s.yaml", "kind: Job\n")
                        .mkString())
                .contains("one document", "--documents");
        assertThat(findings("select $k where {kind: $k} in $db", "s.yaml", "kind: Job\n---\nkind: Pod\n")
                        .mkString())
                .contains("2 documents", "`[].kind`");
    }

    @Test
    void rowsAreCountedForEachMemberAndCondition() {
        assertThat(rows("select $n where $a > 30, {users.[]: {name: $n, age: $a}} in $db", SOURCE))
                .isEqualTo("1>3 3>3 3>2-1 2>1");
        assertThat(rows("select {u: (select 1 where {role: \"guest\"} in $u)} where {users.[]: $u} in $db", SOURCE))
                .isEqualTo("1>3 3>2");
        assertThat(rows("select 1 where {users.[].role: $r} in $db, {users.[].role: $r} in $db", SOURCE))
                .isEqualTo("1>3 3>5");
    }

    @Test
    void aLargeSourceIsExplainedFromExcerpts() {
        String large = records(8000);
        assertThat(findings("select $s where {items.[]: {kind: \"Job\", spec.szie: $s}} in $db", "s.json", large)
                        .mkString())
                .contains("did you mean `size`?");
        assertThat(findings("select $i where {items.[]: {id: $i, kind: Job}} in $db", "s.json", large)
                        .mkString())
                .contains("in quotes");
        assertThat(rows("select $i where {items.[]: {id: $i, kind: \"Pod\"}} in $db", large))
                .isEqualTo("1>8000 8000>8000 8000>0");
    }

    @Test
    void theProductBeforeAJoinIsNotCountedIfItIsTooLarge() {
        String join =
                "select $a where {items.[]: {id: $a}} in $db, {items: $all} in $db, {[]: $y} in $all, {id: $b} in $y, $a = $b";
        assertThat(rows(join, records(1200))).contains(">null").endsWith("null>1200");
    }
}
