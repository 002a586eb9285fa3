package dev.uncal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.Vector;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFilesTest {
    private static final List<String> FOLDERS = List.of("a", "b", "ab", "a b", "[a]");
    private static final List<String> FILES = List.of("a.json", "b.json", "ab.yaml", "#a.json", "!b.json", "A1.json");
    private static final List<String> PARTS = List.of(
            "a",
            "b",
            "*",
            "**",
            "?",
            "a*",
            "*b",
            "*.json",
            "a.*",
            "[ab]",
            "[!a]*",
            "[a-b].json",
            "[]a]",
            "[a",
            "\\[a]",
            "a\\ b",
            "\\#a.json",
            "\\!b.json",
            "#a.json",
            "[[:upper:]][[:digit:]].*",
            "*b**",
            "***",
            "[b-a]",
            "a\\");

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private void writeEmpty(String... names) throws IOException {
        for (String name : names) {
            write(name, "{}\n");
        }
    }

    private List<String> found(String below, FolderOptions options) {
        return SourceFiles.find(Vector.of(folder.resolve(below)), options)
                .paths()
                .map(path -> folder.relativize(path).toString())
                .toJavaList();
    }

    @Test
    void hiddenUnknownAndOwnFilesDoNotCount() throws IOException {
        writeEmpty("b.json", "a/z.yml", "a.yaml", ".h.json", ".git/x.json", "notes.txt", "view.json");
        assertThat(found("", FolderOptions.DEFAULT.withoutFile(folder.resolve("view.json"))))
                .containsExactly("a.yaml", "a/z.yml", "b.json");
    }

    @Test
    void aLinkCountsOnlyIfItIsTheOneWayToAFileOfTheFolder() throws IOException {
        writeEmpty("d/real.json", "d/.data/kept.json", "outside/o.json");
        Files.createSymbolicLink(folder.resolve("d/again.json"), Path.of("real.json"));
        Files.createSymbolicLink(folder.resolve("d/kept.json"), Path.of(".data/kept.json"));
        Files.createSymbolicLink(folder.resolve("d/out.json"), Path.of("../outside/o.json"));
        Files.createSymbolicLink(folder.resolve("d/broken.json"), Path.of("none.json"));
        Files.createSymbolicLink(folder.resolve("d/away"), Path.of("../outside"));
        Files.createSymbolicLink(folder.resolve("d/loop"), Path.of("."));
        assertThat(found("d", FolderOptions.DEFAULT)).containsExactly("d/kept.json", "d/real.json");
    }

    @Test
    void globsNarrowTheFiles() throws IOException {
        writeEmpty("a.json", "a.yaml", "x/b.yml", "x/y/c.yaml", "z/x/d.yaml");
        assertThat(found("", FolderOptions.DEFAULT.withIncluded("*.{yaml,yml}").withExcluded("y")))
                .containsExactly("a.yaml", "x/b.yml", "z/x/d.yaml");
        assertThat(found("", FolderOptions.DEFAULT.withIncluded("x/**"))).containsExactly("x/b.yml", "x/y/c.yaml");
        assertThat(found("", FolderOptions.DEFAULT.withExcluded("./x")))
                .containsExactly("a.json", "a.yaml", "z/x/d.yaml");
        assertThatThrownBy(() -> FolderOptions.DEFAULT.withIncluded("[a")).hasMessageContaining("is not a glob");
    }

    @Test
    void aRepositorysRulesReachDownUnlessTheyIgnoreTheNamedFolder() throws IOException {
        writeEmpty(".git/HEAD", "k/a.json", "k/gen.json", "k/mine.json", "build/gen.json");
        write(".gitignore", "gen.json\nbuild/\n");
        write(".git/info/exclude", "/k/mine.json\n");
        assertThat(found("k", FolderOptions.DEFAULT)).containsExactly("k/a.json");
        assertThat(found("build", FolderOptions.DEFAULT)).containsExactly("build/gen.json");
    }

    @Test
    void gitIgnoresTheSameFiles() throws IOException, InterruptedException {
        git("init", "--quiet");
        Random random = new Random(20);
        for (int trial = 0; trial < 150; trial++) {
            for (int file = 0; file < 12; file++) {
                String parent = "t" + trial + "/" + path(random, FOLDERS, random.nextInt(3));
                writeEmpty(parent + "/" + path(random, FILES, 1));
                if (file % 4 == 0) {
                    write((file == 0 ? "t" + trial : parent) + "/.gitignore", rules(random));
                }
            }
        }
        List<String> kept =
                new ArrayList<>(List.of(git("ls-files", "-z", "--others", "--exclude-per-directory=.gitignore")
                        .split("\0")));
        kept.removeIf(name -> name.endsWith(".gitignore"));
        assertThat(kept).hasSizeBetween(400, 1400);
        assertThat(found("", FolderOptions.DEFAULT)).containsExactlyInAnyOrderElementsOf(kept);
    }

    private static String rules(Random random) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 5; line++) {
            text.append(random.nextInt(4) == 0 ? "!" : "")
                    .append(random.nextInt(5) == 0 ? "/" : "")
                    .append(path(random, PARTS, 1 + random.nextInt(5) / 2))
                    .append(path(random, List.of("\n", "\n", "\n", "/\n", "  \n", "\r\n"), 1));
        }
        return text.toString();
    }

    private static String path(Random random, List<String> names, int length) {
        return Vector.fill(length, () -> names.get(random.nextInt(names.size())))
                .mkString("/");
    }

    private String git(String... words) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder(Vector.of(words).prepend("git").toJavaList()).directory(folder.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process git;
        try {
            git = command.start();
        } catch (IOException missing) {
            return abort("git is not installed");
        }
        String out = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(git.waitFor()).isZero();
        return out;
    }

    @Test
    void tooManyFilesAreRefusedBeforeAnyIsRead() throws IOException {
        write("a.json", "not JSON");
        writeEmpty("b.json", "c.json");
        assertThatThrownBy(() -> found("", FolderOptions.DEFAULT.withMaxFiles(2)))
                .isInstanceOfSatisfying(
                        UncalException.class, e -> assertThat(e.kind()).isEqualTo(UncalException.Kind.LIMIT))
                .hasMessageContaining("--max-files");
    }

    @Test
    void aFileThatChangedSinceItWasReadStopsAllWrites() throws IOException {
        for (String changed : List.of("a.json", "b.json")) {
            write("a.json", "{\"n\": 1}");
            write("b.json", "{\"n\": 2}");
            Update update = Transformation.compile("select $db")
                    .get(SourceFiles.find(folder).read(ReadOptions.DEFAULT))
                    .put(Documents.read(
                            "v.json",
                            "{\"a.json\": {\"n\": 3}, \"b.json\": {\"n\": 4}}".getBytes(StandardCharsets.UTF_8)))
                    .get();
            assertThat(update.changes().paths()).hasSize(2);
            write(changed, "{\"n\": 9}");
            assertThatThrownBy(update::writeInPlace).hasMessageContaining(changed);
            assertThat(Files.readString(folder.resolve("a.json")) + Files.readString(folder.resolve("b.json")))
                    .doesNotContain("3", "4");
        }
    }

    @Test
    void theDirectiveGivesADocumentTheShapeOfAFolder() {
        View view = Transformation.compile("(* uncal: files *) select {$f: $n} where {$f: {n: $n}} in $db")
                .get(Documents.read("a.yaml", "n: 1\n---\nn: 2\n".getBytes(StandardCharsets.UTF_8)));
        assertThat(new String(view.bytes(WriteOptions.DEFAULT.withFormat("json")), StandardCharsets.UTF_8))
                .isEqualToIgnoringWhitespace("{\"a.yaml\": [1, 2]}");
    }
}
