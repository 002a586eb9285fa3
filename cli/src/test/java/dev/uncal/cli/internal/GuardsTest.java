package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stands between a slip of the user's and the loss of data. */
class GuardsTest extends Workspace {
    private static final String LIST = "[{\"a\": 1}, {\"a\": 2}]";
    private static final String GET = "get -e $db s.yaml -o v.yaml";

    @BeforeEach
    void layOutSources() throws IOException {
        write("list.json", LIST);
        write("s.yaml", "tag: v1\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "yaml|''",
                "yaml|'# nothing~~'",
                "yaml|'%YAML 1.2~--- # nothing~...~'",
                "yaml|'---~---~'",
                "jsonl|' ~~'",
                "json|''",
                "json|'// nothing~'",
                "uncal|'// nothing~'",
                "dot|' '"
            })
    void aViewWithoutADocumentIsBadInput(String format, String lines) throws IOException {
        String view = "v." + format;
        uncal(0, "get -e $db list.json -o " + view);
        write(view, lines.replace('~', '\n'));
        uncal(2, "put -e $db list.json " + view + " --in-place");
        uncal(2, "put -e $db list.json " + view + " --in-place --no-base");
        typed = read(view);
        uncal(2, "put -e $db list.json - --in-place --view-format " + format);
        assertThat(read("list.json")).isEqualTo(LIST);
        if (typed.isBlank()) {
            assertThat(err).contains("an earlier step of a pipe");
        }
    }

    @Test
    void aModelOfOnlyCommentsIsBadInput() throws IOException {
        write("m.vtml", "entity(a);\n");
        write("v.vtml", "// gone\n/* all\nof it */\n");
        uncal(2, "put -e $db m.vtml v.vtml --in-place");
        assertThat(err).contains("no document");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml"})
    void anEmptyArrayIsAnEdit(String format) throws IOException {
        write("v." + format, "[]\n");
        uncal(0, "put -e $db list.json v." + format);
        assertThat(out).isEqualTo("[]");
    }

    @Test
    void aValueAfterADocumentMarkerIsADocument() throws IOException {
        write("v.yaml", "--- {}\n");
        uncal(0, "put -e $db s.yaml v.yaml");
        assertThat(out).isEqualTo("{}\n");
    }

    @Test
    void jsonLinesThatNeverHadALineCanBePut() throws IOException {
        write("none.json", "[]");
        uncal(0, "get -e $db none.json -o v.jsonl");
        uncal(0, "put -e $db none.json v.jsonl");
        uncal(0, "put -e $db none.json v.jsonl --no-base");
        assertThat(out).isEqualTo("[]");
    }

    @Test
    void aViewOfAnotherSourceIsCopiedOnlyWithoutItsBase() throws IOException {
        write("other.yaml", "tag: v0\nold: true\n");
        uncal(0, GET);
        uncal(0, "put -e $db s.yaml v.yaml --in-place");
        assertThat(err).doesNotContain("--no-base");
        uncal(0, "put -e $db other.yaml v.yaml --in-place --quiet");
        assertThat(err).contains("put --no-base");
        assertThat(read("other.yaml")).isEqualTo("tag: v0\nold: true\n");
        uncal(2, "put -e $db other.yaml v.yaml --no-base --base v.yaml");
        uncal(0, "put -e $db other.yaml v.yaml --in-place --quiet --no-base");
        assertThat(err).isEmpty();
        assertThat(read("other.yaml")).isEqualTo("tag: v1\n");
    }

    @Test
    void quietShowsThatAPutDeletesWithoutABase() throws IOException {
        write("v.json", "[{\"a\": 1}]");
        uncal(0, "put -e $db list.json v.json --quiet");
        assertThat(err).contains("has no base").doesNotContain("deleted [");
    }

    @Test
    void quietShowsAMachinesWarnings() throws IOException {
        write("m.vtcl", "machine m { rule main() = seq { log(info, \"begun\"); log(warning, \"odd\"); } }");
        write("m.vtml", "entity(a);\n");
        uncal(0, "run m.vtcl m.vtml --quiet");
        assertThat(err).isEqualTo("warning: odd\n");
    }

    @Test
    void editsThatGetKeptCanStillBeMerged() throws IOException {
        uncal(0, GET);
        write("v.yaml", "tag: v9\n");
        Files.setPosixFilePermissions(folder.resolve("v.yaml"), PosixFilePermissions.fromString("rw-------"));
        write("s.yaml", "tag: v1\nport: 80\n");
        uncal(0, GET + " --quiet");
        assertThat(err).contains("v.yaml.orig", "--view-format yaml");
        assertThat(read("v.yaml")).isEqualTo("tag: v1\nport: 80\n").isEqualTo(read(".v.yaml.base"));
        assertThat(Files.getPosixFilePermissions(folder.resolve("v.yaml.orig")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        uncal(0, "put -e $db s.yaml v.yaml.orig --view-format yaml");
        assertThat(out).isEqualTo("tag: v9\nport: 80\n");
    }

    @ParameterizedTest
    @CsvSource({"--in-place,false", "-o new.yaml,false", "--dry-run,true", "-o /dev/null,true"})
    void editsAreKeptUnlessAPutWroteThemToAFile(String destination, boolean isKept) throws IOException {
        uncal(0, GET);
        write("v.yaml", "tag: v9\n");
        uncal(0, "put -e $db s.yaml v.yaml " + destination);
        uncal(0, GET);
        assertThat(Files.exists(folder.resolve("v.yaml.orig"))).isEqualTo(isKept);
        assertThat(folder.resolve(".v.yaml.put")).doesNotExist();
    }

    @Test
    void editsAfterAPutAreKept() throws IOException {
        uncal(0, GET);
        write("v.yaml", "tag: v8\n");
        uncal(0, "put -e $db s.yaml v.yaml -o new.yaml");
        write("v.yaml", "tag: [v9\n");
        uncal(0, GET + " --no-base");
        assertThat(read("v.yaml.orig")).isEqualTo("tag: [v9\n");
    }

    @ParameterizedTest
    @CsvSource({"'tag:   v1 ',false", "tag: v2,false", "'',false", "tag: v 1,true", "tag: v1 # ask Bo,true"})
    void onlyAViewWithSomethingToLoseIsKept(String text, boolean isKept) throws IOException {
        uncal(0, GET);
        write("v.yaml", text);
        write("s.yaml", "tag: v2\n");
        uncal(0, GET);
        assertThat(Files.exists(folder.resolve("v.yaml.orig"))).isEqualTo(isKept);
    }

    @Test
    void anEarlierCopyMovesAsideUnlessItWasPut() throws IOException {
        for (String tag : List.of("v7", "v8", "v9", "v9")) {
            uncal(0, GET);
            write("v.yaml", "tag: " + tag + "\n");
        }
        uncal(0, GET);
        assertThat(read("v.yaml.orig") + read("v.yaml.orig.1") + read("v.yaml.orig.2"))
                .isEqualTo("tag: v9\ntag: v7\ntag: v8\n");
        uncal(0, "put -e $db s.yaml v.yaml.orig -o new.yaml");
        write("v.yaml", "tag: v10\n");
        uncal(0, GET);
        assertThat(folder.resolve("v.yaml.orig.3")).doesNotExist();
        write("v.yaml", "tag: v11\n");
        uncal(0, GET);
        assertThat(err).contains("v.yaml.orig.3");
        assertThat(read("v.yaml.orig.3")).isEqualTo("tag: v10\n");
    }

    @Test
    void aViewThatCannotBeKeptIsNotReplaced() throws IOException {
        uncal(0, GET);
        write("v.yaml", "tag: v9\n");
        Files.createDirectory(folder.resolve("v.yaml.orig"));
        List<Path> before = filesBelow("");
        uncal(2, GET);
        assertThat(read("v.yaml")).isEqualTo("tag: v9\n");
        assertThat(filesBelow("")).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{[]: 1, []: 2}|{[]: 2, []: 1}|at [0], a.uncal has 1, which b.uncal",
                "{a: {[]: 1}}|{a: {[]: 1, []: 1}}|at a, b.uncal has [1], which a.uncal",
                "{p: {n: 1}, p: {n: 2}}|{p: {n: 2}, p: {n: 1}}|at p[0].n, a.uncal has 1",
                "{a: {1, 2}}|{a: {2, 1}}|at a, a.uncal has 1"
            })
    void orderAndDuplicatesCountOnlyInAnExactComparison(String first, String second, String where) throws IOException {
        write("a.uncal", first);
        write("b.uncal", second);
        uncal(0, "equiv a.uncal b.uncal");
        assertThat(out).isEqualTo("bisimilar\n");
        assertThat(err.replace(folder + "/", "")).contains(where, "--exact");
        uncal(1, "equiv a.uncal b.uncal --exact");
        assertThat(out.replace(folder + "/", "")).startsWith(where);
    }

    @Test
    void theOrderOfKeysAndSharingNeverCount() throws IOException {
        write("a.json", "{\"x\": [1, 1], \"y\": [1, 1]}");
        write("b.yaml", "y: &ones [1, 1]\nx: *ones\n");
        uncal(0, "equiv a.json b.yaml");
        assertThat(err).isEmpty();
        uncal(0, "equiv a.json b.yaml --exact");
        assertThat(out).isEqualTo("equal\n");
    }
}
