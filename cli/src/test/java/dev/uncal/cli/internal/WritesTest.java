package dev.uncal.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.uncal.cli.internal.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritesTest extends Workspace {
    private static final String SCHEMA = "package p { class A { attribute x[*] : Integer; } }";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            get -e $db a.json --schema m.km3 --to json -o         | m.km3     | the schema
            get -e $db a.json --view-schema m.km3 --to json -o    | m.km3     | the view's schema
            put -e $db a.json v.json --base old.json -o           | old.json  | the base
            get -e $db refs.json --follow-refs -o                 | a.json    | refers to
            put -e $db refs.json v.json --follow-refs -o          | a.json    | refers to
            convert refs.json --follow-refs -o                    | a.json    | refers to
            """)
    void noInputIsOverwritten(String line, String target, String role) throws IOException {
        write("m.km3", SCHEMA);
        for (String name : List.of("a.json", "old.json", "v.json")) {
            write(name, "{\"x\":  1}");
        }
        write("refs.json", "{\"x\": {\"$ref\": \"a.json#/x\"}}");
        String before = read(target);
        uncal(2, line + " " + target);
        assertThat(err).contains(role, "would be lost");
        assertThat(read(target)).isEqualTo(before);
    }

    @Test
    void aRunDoesNotReplaceAModelThatChangedMeanwhile() throws IOException {
        write("m.vtcl", "machine m { rule main() = log(info, \"running\"); }");
        write("m.vtml", "entity(a);");
        // The run's log is the moment between reading and writing.
        OutputStream rival = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                WritesTest.this.write("m.vtml", "entity(b);");
            }
        };
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), rival, folder, environment, false);
        assertThat(Cli.run(console, "run", "m.vtcl", "m.vtml", "-o", "m.vtml")).isEqualTo(1);
        assertThat(read("m.vtml")).isEqualTo("entity(b);");
        uncal(0, "run m.vtcl m.vtml -o m.vtml");
    }

    @Test
    void aViewIsNotWrittenUnlessItsBaseCanBe() throws IOException {
        write("v.json", "old");
        Files.createDirectory(folder.resolve(".v.json.base"));
        List<Path> before = filesBelow(".");
        uncal(2, "get p.unql s.uncal -o v.json");
        assertThat(read("v.json")).isEqualTo("old");
        assertThat(filesBelow(".")).isEqualTo(before);
    }

    @Test
    void twoViewsOfOneSourceLoseNoEditWhenPutAtOnce() throws Exception {
        List<String> edits = List.of("tea", "jam");
        for (String name : edits) {
            uncal(0, "get p.unql s.uncal -o " + name + ".uncal");
            write(name + ".uncal", read(name + ".uncal").replace(name, "new " + name));
        }
        List<CompletableFuture<Integer>> puts = edits.stream()
                .map(name -> CompletableFuture.supplyAsync(() -> put(name), work -> new Thread(work).start()))
                .toList();
        List<Integer> exits = puts.stream().map(CompletableFuture::join).toList();
        for (int i = 0; i < edits.size(); i++) {
            assertThat(exits.get(i)).isEqualTo(read("s.uncal").contains("new " + edits.get(i)) ? 0 : 1);
            assertThat(put(edits.get(i))).isZero();
        }
        assertThat(read("s.uncal")).isEqualTo(SHOP.replace("tea", "new tea").replace("jam", "new jam"));
    }

    private int put(String view) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, folder, environment, false);
        return Cli.run(console, "put", "p.unql", "s.uncal", view + ".uncal", "--in-place");
    }
}
