package dev.uncal.api;

import static dev.uncal.api.ArrayEditsTest.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The report names the places that an edit changes beside its own. */
class OtherPlacesTest {
    private static final String SHARED = "base: &b\n  port: 1\nprod: *b\ntest:\n  <<: *b\n  debug: true\n";

    @Test
    void namesAliasesAndMergeKeysThatTheViewHides() {
        assertThat(report("select $p where {base: $p} in $db", SHARED, "{'port': 2}"))
                .contains("base.port and prod.port", "also in the source: test.port.1 becomes 2");
    }

    @Test
    void anOverrideIsReportedAtItsMergeKey() {
        assertThat(report("select $p where {test.port: $p} in $db", SHARED, "2"))
                .contains("s.yaml:5:3: renamed 1 to 2 at test.port, by overriding");
        assertThat(report(
                        "select {a: $a, b: $b} where {base.port: $a, test.port: $b} in $db",
                        SHARED,
                        "{'a': 2, 'b': 2}"))
                .contains("s.yaml:2:9: renamed 1 to 2")
                .doesNotContain("overriding");
    }

    @Test
    void namesWhatInheritsANewMember() {
        assertThat(report("select $p where {base: $p} in $db", SHARED, "{'port': 1, 'host': 'h'}"))
                .contains("base and prod", "also in the source: test gets host");
    }

    @Test
    void namesEachRowThatShowsAnEditedNode() {
        String query = "select {[]: {name: $n, cfg: $c}} where {users.[]: $n} in $db, {cfg: $c} in $db";
        String source = "users: [a, b, c]\ncfg: {x: 1}\n";
        String rows = "[{'name': 'a', 'cfg': %s}, {'name': 'b', 'cfg': %s}, {'name': 'c', 'cfg': {'x': 1}}]";

        assertThat(report(query, source, rows.formatted("{'x': 2}", "{'x': 2}")))
                .contains("also in the view: [2].cfg.x.1 becomes 2")
                .doesNotContain("[0]", "[1]", "shares");
        assertThat(report(query, source, rows.formatted("{'x': 1, 'y': 2}", "{'x': 1}")))
                .contains("[1].cfg changes alike", "[2].cfg changes alike")
                .doesNotContain("[0]");
    }

    private static String report(String query, String source, String edited) {
        return Transformation.compile("q.unql", query, CompileOptions.DEFAULT)
                .get(Documents.read("s.yaml", source.getBytes(UTF_8)))
                .put(json(edited))
                .get()
                .report()
                .mkString("\n");
    }
}
