package dev.uncal.cli.internal.edit;

import dev.uncal.api.Documents;
import dev.uncal.cli.internal.console.Console;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** A view and its base in a private temporary folder, which goes unless it holds edits that are nowhere else. */
final class ScratchView implements AutoCloseable {
    private final Console console;
    private final Path folder;
    private final Path file;
    private final Thread onInterrupt = new Thread(this::leave);
    private volatile Option<byte[]> expendable = Option.none();

    ScratchView(Console console, String format) {
        this.console = console;
        this.folder = newFolder(console);
        this.file = folder.resolve(
                "view." + Documents.formats().named(format).extensions().head());
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    private static Path newFolder(Console console) {
        String parent = console.variable("TMPDIR").getOrElse(() -> System.getProperty("java.io.tmpdir"));
        try {
            // Only its owner may enter a temporary folder.
            return Files.createTempDirectory(console.folder().resolve(parent), "uncal-edit-")
                    .toAbsolutePath();
        } catch (IOException | InvalidPathException unusable) {
            throw UncalException.badInput(Diagnostic.of("uncal edit: cannot make a temporary folder in " + parent)
                    .withHint("set TMPDIR to a folder that you can write to"));
        }
    }

    Path file() {
        return file;
    }

    /** The bytes in the file now; none if it is gone or cannot be read. */
    byte[] content() {
        try {
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    /** Notes that nothing is lost if a file with these bytes is removed. */
    void release(byte[] content) {
        expendable = Option.some(content);
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
        leave();
    }

    private void leave() {
        if (Files.exists(file) && !expendable.forAll(content -> Arrays.equals(content, content()))) {
            console.message(Diagnostic.of("the edited view is kept in " + file)
                    .withHint("uncal put takes it as its EDITED_VIEW, with the same program and source"));
            return;
        }
        try (Stream<Path> entries = Files.walk(folder)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        } catch (IOException | UncheckedIOException stuck) {
            console.message(Diagnostic.of("warning: could not remove " + folder));
        }
    }
}
