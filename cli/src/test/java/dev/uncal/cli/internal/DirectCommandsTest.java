package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DirectCommandsTest extends Workspace {
    private static final String MERGING = "base: &b {port: 1}\nweb: {<<: *b}\n";

    @BeforeEach
    void layOutFolder() throws IOException {
        Files.createDirectory(folder.resolve("k"));
        write("k/a.json", "{\"web\": {\"port\": 1}}");
        write("k/b.yaml", MERGING);
    }

    @Test
    void oneFileGoesToStandardOutput() throws IOException {
        uncal(0, "set web.port - k/a.json");
        assertThat(out).isEqualTo("{\"web\": {\"port\": \"-\"}}");
        assertThat(read("k/a.json")).contains("1");
        typed = "a: 1\n";
        uncal(0, "set a - - --from yaml --dry-run");
        assertThat(out).contains("+a: \"-\"");
    }

    @Test
    void severalFilesNeedToBeToldWhatToDo() {
        uncal(2, "set web.port 2 k");
        assertThat(err).contains("--in-place");
    }

    @Test
    void aCheckAndADryRunWriteNothing() throws IOException {
        uncal(1, "set web.port 2 k --check --in-place");
        assertThat(err).contains("a.json would change", "b.yaml would change");
        uncal(0, "set web.port 2 k --dry-run");
        assertThat(out).contains("+web: {<<: *b, port: 2}");
        assertThat(read("k/b.yaml")).isEqualTo(MERGING);
        uncal(0, "set web.port 2 k --in-place");
        uncal(0, "set web.port 2 k --check");
    }

    @Test
    void aMissSaysIfNoFileWasRead() {
        uncal(1, "set web.port 2 k --include *.toml --check");
        assertThat(err).contains("no file to read");
    }

    @Test
    void oneRefusalKeepsAllFiles() throws IOException {
        write("p.unql", "remove web.port -> $g in $db");
        uncal(1, "apply p.unql k --in-place");
        assertThat(err).contains("b.yaml:2:");
        assertThat(read("k/a.json")).contains("port");
    }

    @Test
    void theProgramIsNeverOverwritten() throws IOException {
        uncal(2, "apply p.unql s.uncal -o p.unql");
        assertThat(read("p.unql")).isEqualTo(OFFERS);
    }
}
