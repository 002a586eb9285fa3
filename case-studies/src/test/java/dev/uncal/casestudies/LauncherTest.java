package dev.uncal.casestudies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the launcher in a toy checkout, with a Maven that logs its calls and a java that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String JAVA = """
            #!/bin/sh
            case $* in *-Xshare:dump*) touch new.jsa; echo dump >>"$JAVA_HOME/dumps" ;; esac
            printf '%s\\n' "$@"
            """;

    @TempDir
    private Path temp;

    private Path checkout;
    private Path source;
    private String jdk = "my jdk";
    private String options = "-Xmx1g *";

    private record Run(int exit, List<String> out, String err) {}

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = Files.createDirectory(temp.toRealPath().resolve("my checkout"));
        source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("Main.java");
        Files.writeString(source, "");
        write(checkout.resolve("uncal"), Files.readString(Path.of("../uncal")));
        write(checkout.resolve("cli/src/dist/lib/jvm.sh"), Files.readString(Path.of("../cli/src/dist/lib/jvm.sh")));
        write(
                temp.resolve("bin/mvn"),
                "#!/bin/sh\necho call >>calls; echo maven; sleep 0.1; touch cli/target/uncal.jar");
        write(temp.resolve("my jdk/bin/java"), JAVA);
        Files.createSymbolicLink(temp.resolve("bin/link"), Path.of("../my checkout/uncal"));
    }

    @Test
    void passesOptionsAndArgumentsThroughALink() throws Exception {
        Run run = finish(start("two words", "*", ""));
        assertThat(run.out())
                .endsWith("-Xmx1g", "*", "-jar", checkout + "/cli/target/uncal.jar", "two words", "*", "")
                .doesNotContain("maven");
        assertThat(run.err()).isEqualTo("uncal: building\n");
    }

    @Test
    void buildsOnceForTwoRunsAtOnceAndThenIsSilent() throws Exception {
        Process first = start();
        Process second = start();
        assertThat(List.of(finish(first), finish(second))).map(Run::exit).containsOnly(0);
        assertThat(finish(start()).err()).isEmpty();
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainAfterASourceIsChanged() throws Exception {
        finish(start());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        finish(start());
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void buildsAgainAfterASourceIsDeleted() throws Exception {
        finish(start());
        Files.delete(source);
        finish(start());
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void runsNothingAfterAFailedBuild() throws Exception {
        write(temp.resolve("bin/mvn"), "#!/bin/sh\necho broken; touch cli/target/uncal.jar; exit 1");
        finish(start());
        assertThat(finish(start())).satisfies(run -> {
            assertThat(run.exit()).isEqualTo(70);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("broken");
        });
    }

    @Test
    void aReleaseRunsItsOwnJarAndBuildsNothing() throws Exception {
        Path release = temp.toRealPath().resolve("my release");
        for (String script : List.of("bin/uncal", "lib/jvm.sh")) {
            write(release.resolve(script), Files.readString(Path.of("../cli/src/dist", script)));
        }
        Files.delete(temp.resolve("bin/link"));
        Files.createSymbolicLink(temp.resolve("bin/link"), release.resolve("bin/uncal"));

        Run run = finish(start("two words"));

        assertThat(run.out()).endsWith("-jar", release + "/uncal.jar", "two words");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void eachJavaMakesAnArchiveOnceAndUsesItsOwn() throws Exception {
        write(temp.resolve("other jdk/bin/java"), JAVA);
        for (String next : List.of("my jdk", "other jdk", "my jdk", "other jdk")) {
            jdk = next;
            assertThat(archivesUsed()).singleElement().asString().contains(jdk);
            assertThat(dumps()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"my checkout/cli/target/uncal.jar", "my jdk/bin/java"})
    void anArchiveIsMadeAgainEvenForAnOlderFile(String replaced) throws Exception {
        finish(start());
        Files.setLastModifiedTime(temp.resolve(replaced), FileTime.fromMillis(0));
        assertThat(archivesUsed()).hasSize(1);
        assertThat(dumps()).isEqualTo(2);
    }

    @Test
    void anArchiveThatCannotBeMadeIsNeitherUsedNorTriedAgain() throws Exception {
        write(temp.resolve("my jdk/bin/java"), JAVA.replace("touch new.jsa;", "echo failed >&2;"));
        assertThat(finish(start()).err()).isEqualTo("uncal: building\n");
        assertThat(archivesUsed()).isEmpty();
        assertThat(dumps()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:AOTCache=mine.aot", "-XX:AOTMode=off", "-Xshare:off", "-XX:ArchiveClassesAtExit=a"})
    void theUsersOwnChoiceOfArchiveStandsAlone(String option) throws Exception {
        options = option;
        assertThat(finish(start()).out())
                .filteredOn(word -> word.matches("-Xshare.*|-XX:.*(AOT|Archive).*"))
                .containsExactly(option);
    }

    private List<String> archivesUsed() throws IOException, InterruptedException {
        return finish(start()).out().stream()
                .filter(word -> word.startsWith("-XX:SharedArchiveFile="))
                .toList();
    }

    private int dumps() throws IOException {
        return Files.readAllLines(temp.resolve(jdk).resolve("dumps")).size();
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("calls")).size();
    }

    private Process start(String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of("bin/link"));
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(temp.toFile());
        command.environment().put("PATH", temp.resolve("bin") + ":" + System.getenv("PATH"));
        command.environment().put("JAVA_HOME", temp.resolve(jdk).toString());
        command.environment().put("UNCAL_OPTS", options);
        // A cache that cannot be made, so that nothing is left running.
        command.environment().put("XDG_CACHE_HOME", source.toString());
        return command.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out.lines().toList(), err);
    }

    private static void write(Path script, String text) throws IOException {
        Files.createDirectories(script.getParent());
        Files.setPosixFilePermissions(Files.writeString(script, text), PosixFilePermissions.fromString("rwx------"));
    }
}
