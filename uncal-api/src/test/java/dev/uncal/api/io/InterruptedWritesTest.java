package dev.uncal.api.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.api.Documents;
import dev.uncal.api.SourceFiles;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the folder, taken between two steps of a write, is what a crash at that point would leave. */
class InterruptedWritesTest {
    private static final Map<String, String> OLD =
            Map.of("a/one.json", "1", "a/gone.json", "2", "b c/tw%o\n.json", "3", "d/from.json", "4");
    private static final Map<String, String> NEW =
            Map.of("a/one.json", "10", "b c/tw%o\n.json", "30", "d/e/f/to.json", "4", "d/made.json", "5");

    @TempDir
    Path scratch;

    private Path root;
    private int copies;

    @BeforeEach
    void makeOldFiles() {
        root = make(withFolders(OLD));
    }

    private static FileTransaction change(Path root, Runnable beforeStep) {
        FileTransaction files = new FileTransaction(beforeStep);
        new TreeMap<>(OLD).forEach((name, text) -> files.expect(root.resolve(name), text.getBytes(UTF_8)));
        new TreeMap<>(NEW).forEach((name, text) -> {
            Path file = root.resolve(name);
            if (!OLD.containsKey(name)) {
                files.expectAbsent(file).makeFolder(file.getParent());
            }
            files.write(file, text.getBytes(UTF_8));
        });
        return files.remove(root.resolve("a/gone.json")).remove(root.resolve("d/from.json"));
    }

    /** A folder is a name that ends in a slash. */
    private static Map<String, String> withFolders(Map<String, String> files) {
        Map<String, String> all = new TreeMap<>(files);
        for (String name : files.keySet()) {
            for (int slash = name.indexOf('/'); slash > 0; slash = name.indexOf('/', slash + 1)) {
                all.put(name.substring(0, slash + 1), "");
            }
        }
        return all;
    }

    private static Map<String, String> contents(Path folder) {
        Map<String, String> all = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.skip(1).toList()) {
                boolean isFolder = Files.isDirectory(file);
                all.put(folder.relativize(file) + (isFolder ? "/" : ""), isFolder ? "" : Files.readString(file));
            }
        } catch (IOException failure) {
            throw new AssertionError(failure);
        }
        return all;
    }

    private Path make(Map<String, String> contents) {
        Path folder = scratch.resolve("copy" + copies++);
        contents.forEach((name, text) -> Try.of(() -> name.endsWith("/")
                        ? Files.createDirectories(folder.resolve(name))
                        : Files.writeString(folder.resolve(name), text))
                .get());
        return folder;
    }

    private List<Map<String, String>> crashes() {
        List<Map<String, String>> states = new ArrayList<>();
        change(root, () -> states.add(contents(root))).commit();
        assertThat(contents(root)).isEqualTo(withFolders(NEW));
        return states;
    }

    private static boolean isHalfDone(Path folder) {
        return Try.of(() -> Files.readString(folder.resolve("a/one.json"))).contains("10");
    }

    /** The state after the first rename. */
    private Path halfDone() {
        return make(crashes().stream()
                .filter(state -> state.get("a/one.json").equals("10"))
                .findFirst()
                .orElseThrow());
    }

    private static Path fileEndingIn(Path folder, String end) {
        return folder.resolve(contents(folder).keySet().stream()
                .filter(name -> name.endsWith(end))
                .findFirst()
                .orElseThrow());
    }

    private static List<String> said(Runnable run) {
        List<String> messages = new ArrayList<>();
        return InterruptedWrites.reportingTo(done -> messages.add(done.message()), () -> {
            run.run();
            return messages;
        });
    }

    private static void assertRefused(Path folder, UncalException.Kind kind, String words) {
        Map<String, String> before = contents(folder);
        assertThatThrownBy(() -> Documents.read(folder.resolve("d/from.json")))
                .isInstanceOfSatisfying(
                        UncalException.class, e -> assertThat(e.kind()).isEqualTo(kind))
                .hasMessageContaining(words);
        assertThat(contents(folder)).isEqualTo(before);
    }

    @Test
    void afterACrashAtAnyPointTheFilesAreAllOldOrAllNewAndNothingElseIsLeft() {
        Set<Map<String, String>> outcomes = new HashSet<>();
        for (Map<String, String> state : crashes()) {
            Path crashed = make(state);
            said(() -> SourceFiles.find(crashed));
            outcomes.add(contents(crashed));
        }
        assertThat(outcomes).containsExactlyInAnyOrder(withFolders(OLD), withFolders(NEW));
    }

    @Test
    void aRecoveryMayCrashAtAnyPointToo() throws IOException {
        Path forward = halfDone();
        Path backward = make(contents(forward));
        Files.delete(fileEndingIn(backward, "-3.new"));
        Map.of(forward, NEW, backward, OLD).forEach((crashed, expected) -> {
            List<Map<String, String>> states = new ArrayList<>();
            said(() -> InterruptedWrites.settle(crashed.resolve("d"), () -> states.add(contents(crashed))));
            assertThat(states).hasSizeGreaterThan(5);
            for (Map<String, String> state : states) {
                Path again = make(state);
                said(() -> SourceFiles.find(again));
                assertThat(contents(again)).isEqualTo(withFolders(expected));
            }
        });
    }

    @Test
    void aRunOnAnyOneFileSettlesAllAndSaysSo() throws IOException {
        Map<String, String> state = contents(halfDone());
        for (String name : NEW.keySet()) {
            Path crashed = make(state);
            assertThat(said(() -> Documents.read(crashed.resolve(name))))
                    .containsExactly("warning: " + crashed.toRealPath()
                            + ": completed an interrupted write; all its 6 files are new");
            assertThat(contents(crashed)).isEqualTo(withFolders(NEW));
        }
        Path crashed = make(state);
        Path link = Files.createSymbolicLink(scratch.resolve("link.json"), crashed.resolve("a/one.json"));
        assertThat(said(() -> Documents.read(link))).hasSize(1);
    }

    @Test
    void filesThatWereAllRestoredStayOld() throws IOException {
        Path crashed = halfDone();
        Files.writeString(crashed.resolve("a/one.json"), "1");
        assertThat(said(() -> SourceFiles.find(crashed)).get(0)).contains("undid");
        assertThat(contents(crashed)).isEqualTo(withFolders(OLD));
    }

    @Test
    void aFileThatWasChangedAfterTheCrashIsNeverOverwritten() throws IOException {
        Map<String, String> state = contents(halfDone());
        for (String name : List.of("a/one.json", "a/gone.json", "d/from.json", "d/made.json")) {
            Path crashed = make(state);
            Files.writeString(crashed.resolve(name), "99");
            assertRefused(crashed, UncalException.Kind.CONFLICT, name + ": the file has changed since");
            Files.delete(fileEndingIn(crashed, ".journal"));
            said(() -> SourceFiles.find(crashed));
            assertThat(contents(crashed))
                    .containsEntry(name, "99")
                    .allSatisfy((left, text) -> assertThat(left).doesNotContain(".uncal"));
        }
    }

    @Test
    void aDamagedOrLaterOrMissingRecordIsAnError() throws IOException {
        Path crashed = halfDone();
        for (String end : List.of(".journal", "a/.uncal-lock", "d/.uncal-lock")) {
            Path record = fileEndingIn(crashed, end);
            String text = Files.readString(record);
            for (String damaged : List.of("x", "uncal journal 1\n", text.substring(0, 30), text.replace("e", "f"))) {
                Files.writeString(record, damaged);
                assertRefused(crashed, UncalException.Kind.BAD_INPUT, "damaged");
            }
            Files.writeString(record, text.replace("journal 1", "journal 2"));
            assertRefused(crashed, UncalException.Kind.BAD_INPUT, "a later version");
            Files.writeString(record, text);
        }
        Files.delete(crashed.resolve("a/.uncal-lock"));
        assertRefused(crashed, UncalException.Kind.BAD_INPUT, "is missing");
    }

    @Test
    void aJournalCannotReachAFolderWithoutItsMark() throws IOException {
        Path inside = root.resolve("d").toRealPath();
        Path outside = root.resolve("a").toRealPath();
        String digest = JournalEntry.digest(outside.resolve("one.json"));
        Files.createSymbolicLink(inside.resolve("link"), outside);
        for (String place : List.of("0 ../a/one.json", "0 link/one.json", "0 " + outside + "/one.json", "1 one.json")) {
            FolderMark mark = new FolderMark(
                    "0".repeat(16),
                    inside,
                    place.startsWith("1") ? List.of(new FolderMark.Folder(outside, false)) : List.of());
            Files.write(FolderMark.in(inside), mark.encode(inside));
            List<String> deletion = List.of(place.substring(0, 1), place.substring(2), digest, "-");
            Files.write(mark.journal(), JournalText.encode(List.of(List.of("0", "done", digest, "-"), deletion)));
            assertRefused(root, UncalException.Kind.BAD_INPUT, "neither completed nor undone");
        }
    }

    @Test
    void everyExpectationCounts() throws IOException {
        for (String name : List.of("a/one.json", "d/from.json", "d/made.json")) {
            Path folder = make(withFolders(OLD));
            FileTransaction files = change(folder, () -> {});
            Files.writeString(folder.resolve(name), "99");
            Map<String, String> before = contents(folder);
            assertThatThrownBy(files::commit).hasMessageContaining(name + ": the file has changed");
            assertThat(contents(folder)).isEqualTo(before);
        }
    }

    @Test
    void aRenameThatFailsUndoesTheOthers() {
        FileTransaction files = change(root, () -> {
            if (isHalfDone(root)) {
                Try.run(() -> Files.delete(fileEndingIn(root, "-3.new"))).recover(RuntimeException.class, e -> null);
            }
        });
        assertThatThrownBy(files::commit).isInstanceOf(UncalException.class);
        assertThat(contents(root)).isEqualTo(withFolders(OLD));
    }

    private Process child(Class<?> main) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName(), root.toString())
                .start();
    }

    @Test
    void aRunningWriteIsWaitedForAndOneThatHaltsIsCompleted() throws Exception {
        Process writer = child(Halter.class);
        try {
            assertThat(writer.getInputStream().read()).isPositive();
            Map<String, String> running = contents(root);
            CompletableFuture<List<String>> reader =
                    CompletableFuture.supplyAsync(() -> said(() -> Documents.read(root.resolve("d/made.json"))));
            assertThatThrownBy(() -> reader.get(300, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
            assertThat(contents(root)).isEqualTo(running);
            writer.getOutputStream().close();
            assertThat(writer.waitFor()).isEqualTo(Halter.EXIT);
            assertThat(reader.get().get(0)).contains("completed");
            assertThat(contents(root)).isEqualTo(withFolders(NEW));
        } finally {
            writer.destroyForcibly();
        }
    }

    static final class Halter {
        static final int EXIT = 9;

        public static void main(String[] arguments) {
            Path root = Path.of(arguments[0]);
            change(root, () -> {
                        if (isHalfDone(root)) {
                            System.out.println("between two renames");
                            Try.of(System.in::read).get();
                            Runtime.getRuntime().halt(EXIT);
                        }
                    })
                    .commit();
        }
    }

    @Test
    void racingWritesOfOneFileAndOfSeveralLoseNothing() throws Exception {
        List<Process> rivals = List.of(child(Counter.class), child(Counter.class));
        for (Process rival : rivals) {
            rival.getInputStream().read();
        }
        CompletableFuture<Void> thread = CompletableFuture.runAsync(() -> Counter.count(root));
        Counter.count(root);
        thread.get();
        for (Process rival : rivals) {
            assertThat(new String(rival.getErrorStream().readAllBytes(), UTF_8)).isEmpty();
            assertThat(rival.waitFor()).isZero();
        }
        Map<String, String> expected = withFolders(OLD);
        expected.put("a/one.json", "" + (1 + 4 * Counter.STEPS / 2));
        expected.put("d/from.json", "" + (4 + 4 * Counter.STEPS));
        assertThat(contents(root)).isEqualTo(expected);
    }

    static final class Counter {
        static final int STEPS = 20;

        public static void main(String[] arguments) {
            System.out.println("started");
            count(Path.of(arguments[0]));
        }

        static void count(Path root) {
            for (int done = 0; done < STEPS; ) {
                FileTransaction files = new FileTransaction();
                for (String name : List.of("d/from.json", "a/one.json").subList(0, 1 + done % 2)) {
                    byte[] old = InputFiles.read(root.resolve(name), Limits.DEFAULT);
                    String next = Integer.toString(Integer.parseInt(new String(old, UTF_8)) + 1);
                    files.expect(root.resolve(name), old).write(root.resolve(name), next.getBytes(UTF_8));
                }
                try {
                    files.commit();
                    done++;
                } catch (UncalException lostTheRace) {
                    if (lostTheRace.kind() != UncalException.Kind.CONFLICT) {
                        throw lostTheRace;
                    }
                }
            }
        }
    }
}
