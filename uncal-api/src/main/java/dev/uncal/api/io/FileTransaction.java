package dev.uncal.api.io;

import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** Writes several files, all or none: every one is staged and checked before the first is renamed into place. */
public final class FileTransaction {
    private record Write(Path file, FileContent content, Path model) {}

    private record Expectation(Path file, ByteBuffer content) {}

    private final List<Write> writes = new ArrayList<>();
    private final List<Path> newFolders = new ArrayList<>();
    private final List<Path> removals = new ArrayList<>();
    private final List<StagedFile> staged = new CopyOnWriteArrayList<>();
    private @Nullable Expectation expectation;
    private boolean discarded;

    /** Writes a file, which keeps its mode and the symbolic links that lead to it. A device or a pipe is written into. */
    public FileTransaction write(Path file, byte[] content) {
        return writeLike(file, content, file);
    }

    /** Writes a file with the mode of another, so that the copy of a private file is private too. */
    public FileTransaction writeLike(Path file, byte[] content, Path model) {
        writes.add(new Write(file, FileContent.of(content), model));
        return this;
    }

    /** As {@link #write(Path, byte[])}, for bytes that are made at the commit. */
    public FileTransaction write(Path file, FileContent content) {
        writes.add(new Write(file, content, file));
        return this;
    }

    /** Writes a copy of the file that was added last, with its mode. No file so far may be a stream. */
    public FileTransaction copyPrevious(Path file) {
        int previous = writes.size() - 1;
        writes.add(new Write(
                file,
                out -> staged.get(previous).copyTo(out),
                writes.get(previous).file()));
        return this;
    }

    /** Makes the folder if it is missing, and takes it away again if the rest fails. */
    public FileTransaction makeFolder(Path folder) {
        for (Path missing = folder.toAbsolutePath();
                missing != null && !Files.exists(missing);
                missing = missing.getParent()) {
            newFolders.add(0, missing);
        }
        return this;
    }

    /** Removes a file, if there is one. */
    public FileTransaction remove(Path file) {
        if (Files.isRegularFile(file)) {
            removals.add(file);
        }
        return this;
    }

    /** Writes nothing unless this file still has this content; it stays locked until everything is renamed. */
    public FileTransaction expect(Path file, byte[] content) {
        expectation = new Expectation(file, ByteBuffer.wrap(content));
        return this;
    }

    /**
     * Does all that was asked for. A transaction is committed once.
     *
     * @throws UncalException of kind {@code CONFLICT} if the expected file has changed, else of kind {@code BAD_INPUT}
     */
    public void commit() {
        Thread onInterrupt = new Thread(this::discard);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            newFolders.forEach(FileTransaction::create);
            List<Write> streams = new ArrayList<>();
            for (Write write : writes) {
                if (FilePaths.isStream(write.file())) {
                    streams.add(write);
                } else {
                    stage(write);
                }
            }
            removals.forEach(file -> staged.add(new StagedFile(file, file)));
            streams.forEach(FileTransaction::pour);
            synchronized (LockedFile.IN_THIS_PROCESS) {
                backUp();
                checkAndInstall();
            }
        } finally {
            discard();
            forget(onInterrupt);
        }
    }

    private static void create(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw FileErrors.writing(folder.toString(), failure);
        }
    }

    private void stage(Write write) {
        Path file = write.file();
        try {
            Path target = FilePaths.destination(file);
            if (Files.isDirectory(target)) {
                throw FileErrors.isFolder(file.toString());
            }
            if (Files.exists(target) && !Files.isWritable(target)) {
                throw FileErrors.of(
                        file.toString(), "the file is read-only", "make it writable, or write to another file");
            }
            begin(new StagedFile(file, target), write.model()).write(write.content());
        } catch (IOException failure) {
            throw FileErrors.writing(file.toString(), failure);
        }
    }

    private synchronized StagedFile begin(StagedFile next, Path model) throws IOException {
        requireWanted();
        staged.add(next);
        next.create(model);
        return next;
    }

    /** After an interrupt this thread runs on until the process ends, and must leave nothing new behind. */
    private void requireWanted() throws IOException {
        if (discarded) {
            throw new IOException("the command was interrupted");
        }
    }

    /** The last file needs no way back. This comes before the lock, which a backup that is a copy would release. */
    private synchronized void backUp() {
        for (StagedFile file : staged.subList(0, Math.max(0, staged.size() - 1))) {
            try {
                requireWanted();
                file.backUp();
            } catch (IOException failure) {
                throw FileErrors.writing(file.name(), failure);
            }
        }
    }

    private static void pour(Write write) {
        try {
            if (FilePaths.isReadOnlyDescriptor(write.file())) {
                throw new IOException("it is not open for writing");
            }
            try (OutputStream out = Files.newOutputStream(write.file(), StandardOpenOption.APPEND)) {
                write.content().writeTo(out);
            }
        } catch (IOException failure) {
            if (!isBrokenPipe(failure)) {
                throw FileErrors.writing(write.file().toString(), failure);
            }
        }
    }

    /** Whether a write failed only because its reader has seen enough, as {@code head} does. */
    public static boolean isBrokenPipe(IOException failure) {
        // The message of a failure to open holds the file's name, which may be "pipe".
        return !(failure instanceof FileSystemException)
                && String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }

    private void checkAndInstall() {
        Expectation expected = expectation;
        if (expected == null) {
            install();
            return;
        }
        String name = expected.file().toString();
        try (LockedFile lock = LockedFile.acquire(expected.file())) {
            if (!lock.holds(expected.content())) {
                throw FileErrors.changed(name);
            }
            install();
        } catch (NoSuchFileException gone) {
            throw FileErrors.changed(name);
        } catch (IOException failure) {
            throw FileErrors.writing(name, failure);
        }
    }

    private synchronized void install() {
        int done = 0;
        try {
            for (; done < staged.size(); done++) {
                requireWanted();
                staged.get(done).install();
            }
        } catch (IOException failure) {
            UncalException report = FileErrors.writing(staged.get(done).name(), failure);
            for (StagedFile installed : staged.subList(0, done)) {
                try {
                    installed.undo();
                } catch (IOException stuck) {
                    report = UncalException.badInput(
                            report.diagnostic().withNote(installed.name() + " was written and could not be restored"));
                }
            }
            throw report;
        }
        staged.forEach(StagedFile::syncFolder);
    }

    /** Waits for renames under way, so that an interrupt cannot fall between two of them. */
    synchronized void discard() {
        discarded = true;
        staged.forEach(StagedFile::discard);
        // Only an empty folder can be deleted, so one that was written to stays.
        for (int i = newFolders.size() - 1; i >= 0 && newFolders.get(i).toFile().delete(); ) {
            i--;
        }
    }

    private static boolean forget(Thread hook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyExiting) {
            return false;
        }
    }
}
