package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class YamlOptionsTest extends Workspace {
    @Test
    void aRepeatedKeyIsWarnedOfOnceAndEvenQuietly() throws IOException {
        write("s.json", "{\"//\": 1,\n\"//\": 2, \"a\": 3}");
        write("more.yaml", "b: 4\nb: 5\n");
        write("p.unql", "select {a: $a, b: $b} where {a: $a} in $db, {b: $b} in doc(\"more.yaml\")");
        uncal(0, "get p.unql s.json --quiet");
        assertThat(out).contains("\"b\": 5");
        assertThat(err)
                .containsOnlyOnce("s.json:2:1: warning: duplicate key \"//\"")
                .containsOnlyOnce("more.yaml:2:1: warning: duplicate key b");
    }

    @Test
    void aPutGoesFromOneDocumentToTwoAndBack() throws IOException {
        String one = "# jobs\nkind:  Job\n";
        write("s.yaml", one);
        write("p.unql", "(* uncal: documents *) select {[]: {kind: $k}} where {[]: {kind: $k}} in $db");
        uncal(0, "get p.unql s.yaml -o v.json");
        write("v.json", "[{\"kind\": \"Job\"}, {\"kind\": \"Secret\"}]");
        uncal(0, "put p.unql s.yaml v.json --in-place");
        assertThat(read("s.yaml")).isEqualTo(one + "---\nkind: Secret\n");

        write("v.json", "[{\"kind\": \"Job\"}]");
        uncal(0, "put p.unql s.yaml v.json --in-place --on-delete outermost");
        assertThat(read("s.yaml")).isEqualTo(one);
        uncal(0, "convert s.yaml --documents --to json");
        assertThat(out).startsWith("[");
    }
}
