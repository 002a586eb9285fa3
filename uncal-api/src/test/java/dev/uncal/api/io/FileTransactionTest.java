package dev.uncal.api.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileTransactionTest {
    @TempDir
    Path folder;

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private String[] names() {
        return folder.toFile().list();
    }

    @Test
    void keepsTheModeAndGivesItToACopy() throws IOException {
        Path file = Files.setPosixFilePermissions(file("a", "old"), PosixFilePermissions.fromString("rwxr-----"));
        new FileTransaction()
                .write(file, bytes("new"))
                .writeLike(folder.resolve("b"), bytes("new"), file)
                .commit();
        assertThat(names()).containsExactlyInAnyOrder("a", "b");
        for (String name : names()) {
            assertThat(folder.resolve(name)).hasContent("new");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
                    .isEqualTo("rwxr-----");
        }
    }

    @Test
    void followsALinkEvenToAFileThatIsNotThereYet() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        new FileTransaction().write(link, bytes("one")).commit();
        new FileTransaction()
                .expect(link, bytes("one"))
                .write(link, bytes("two"))
                .commit();
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real")).hasContent("two");
    }

    @Test
    void aLoopOfLinksIsBadInput() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(new FileTransaction().write(link, bytes("x"))::commit)
                .hasMessageContaining("symbolic links");
    }

    @Test
    void writesNothingIfOneFileCannotBeWritten() throws IOException {
        Path file = file("a", "old");
        FileTransaction both =
                new FileTransaction().write(file, bytes("new")).write(folder.resolve("no/b"), bytes("new"));
        assertThatThrownBy(both::commit).hasMessageContaining("folder does not exist");
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("a");
    }

    @Test
    void aDiskThatFillsUpLeavesTheOldFilesAndNoNewFolder() throws IOException {
        Path file = file("a", "old");
        FileTransaction all = new FileTransaction()
                .makeFolder(folder.resolve("new/er"))
                .write(file, bytes("new"))
                .write(folder.resolve("new/er/b"), out -> {
                    out.write(bytes("half"));
                    throw new IOException("No space left on device");
                });
        assertThatThrownBy(all::commit).hasMessageContaining("b: cannot write the file: no space left");
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void nothingIsMadeAfterAnInterruptHasCleanedUp(int moment) throws IOException {
        Path file = file("a", "old");
        FileTransaction both = new FileTransaction();
        AtomicInteger begun = new AtomicInteger();
        FileContent content = out -> {
            if (begun.getAndIncrement() == moment) {
                both.discard();
            }
        };
        both.write(file, content).write(folder.resolve("b"), content);
        assertThatThrownBy(both::commit).isInstanceOf(UncalException.class);
        assertThat(begun).hasValue(moment + 1);
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("a");
    }

    @Test
    void aProcessThatIsKilledAsItWritesLeavesTheOldFile() throws Exception {
        Path file = file("a", "old");
        for (boolean mayCleanUp : List.of(true, false)) {
            Process writer = java(Staller.class, file).start();
            assertThat(writer.getInputStream().read()).isPositive();
            assertThat(
                            mayCleanUp
                                    ? writer.toHandle().destroy()
                                    : writer.toHandle().destroyForcibly())
                    .isTrue();
            writer.waitFor();
            assertThat(file).hasContent("old");
            assertThat(names()).hasSize(mayCleanUp ? 1 : 2);
        }
        new FileTransaction()
                .expect(file, bytes("old"))
                .write(file, bytes("new"))
                .commit();
        assertThat(file).hasContent("new");
    }

    private static ProcessBuilder java(Class<?> main, Path file) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), main.getName(), file.toString());
    }

    static final class Staller {
        public static void main(String[] arguments) {
            new FileTransaction()
                    .write(Path.of(arguments[0]), out -> {
                        out.write(bytes("half"));
                        System.out.println("writing");
                        out.write(System.in.read());
                    })
                    .commit();
        }
    }

    @Test
    void aPipeThatCannotBeOpenedIsNotMistakenForAClosedOne() {
        assertThat(FileTransaction.isBrokenPipe(new IOException("Broken pipe"))).isTrue();
        assertThat(FileTransaction.isBrokenPipe(new AccessDeniedException("my.pipe")))
                .isFalse();
    }

    @Test
    void undoesEarlierRenamesIfALaterStepFails() throws IOException {
        Path file = file("a", "old");
        Path vanishing = file("c", "");
        FileTransaction all = new FileTransaction()
                .write(file, bytes("new"))
                .write(folder.resolve("b"), bytes("new"))
                .remove(vanishing);
        Files.delete(vanishing);
        assertThatThrownBy(all::commit).isInstanceOf(UncalException.class);
        assertThat(file).hasContent("old");
        assertThat(names()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ol", "odd", "older"})
    void refusesAFileThatHasChanged(String now) throws IOException {
        Path file = file("a", now);
        assertThatThrownBy(new FileTransaction().expect(file, bytes("old")).write(file, bytes("new"))::commit)
                .isInstanceOfSatisfying(
                        UncalException.class, e -> assertThat(e.kind()).isEqualTo(UncalException.Kind.CONFLICT));
        assertThat(file).hasContent(now);
        assertThat(names()).containsExactly("a");
    }

    @Test
    void writesIntoAPipeWithoutReplacingIt() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        CompletableFuture<byte[]> read = CompletableFuture.supplyAsync(() -> InputFiles.read(pipe, Limits.DEFAULT));
        new FileTransaction().write(pipe, bytes("through")).commit();
        assertThat(read.get()).isEqualTo(bytes("through"));
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDescriptorThatIsOpenForReadingIsNotWritten() throws IOException {
        Path file = file("a", "old");
        try (var reader = Files.newBufferedReader(file);
                var descriptors = Files.list(Path.of("/proc/self/fd"))) {
            Path descriptor = descriptors
                    .filter(fd -> FilePaths.haveSameDestination(fd, file))
                    .findFirst()
                    .orElseThrow();
            assertThatThrownBy(new FileTransaction().write(descriptor, bytes("new"))::commit)
                    .hasMessageContaining("not open for writing");
            assertThat(reader.readLine()).isEqualTo("old");
        }
    }

    @Test
    void devicesAndDescriptorsAreStreams() throws IOException {
        assertThat(List.of("/dev/null", "/dev/stdout", "/dev/fd/1"))
                .allMatch(name -> FilePaths.isStream(Path.of(name)));
        assertThat(List.of(folder, folder.resolve("new"), file("a", ""))).noneMatch(FilePaths::isStream);
    }

    @Test
    void racingProcessesAndThreadsLoseNoWrite() throws Exception {
        Path file = file("count", "0");
        ProcessBuilder rival = java(Counter.class, file);
        List<Process> rivals = List.of(rival.start(), rival.start());
        for (Process process : rivals) {
            process.getInputStream().read();
        }
        CompletableFuture<Void> thread = CompletableFuture.runAsync(() -> Counter.count(file));
        Counter.count(file);
        thread.get();
        for (Process process : rivals) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(file).hasContent(Integer.toString(4 * Counter.STEPS));
        assertThat(names()).containsExactly("count");
    }

    static final class Counter {
        static final int STEPS = 25;

        public static void main(String[] arguments) {
            System.out.println("started");
            count(Path.of(arguments[0]));
        }

        static void count(Path file) {
            for (int done = 0; done < STEPS; ) {
                byte[] old = InputFiles.read(file, Limits.DEFAULT);
                int next = Integer.parseInt(new String(old, StandardCharsets.UTF_8)) + 1;
                try {
                    new FileTransaction()
                            .expect(file, old)
                            .write(file, bytes("" + next))
                            .commit();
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
