package dev.uncal.api.io;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The record that a write of many files keeps as it runs, for {@link InterruptedWrites}. It marks each folder before
 * anything is put there, and lists the files, with all on the disk, before the first is renamed.
 */
final class WriteJournal {
    /** Held by the one thread that writes or recovers, since the system's locks cannot tell threads apart. */
    static final Object IN_THIS_PROCESS = new Object();

    private final FolderMark mark;
    private final Runnable beforeStep;
    private @Nullable LockedFile lock;

    /** Both kinds of folders are given by real paths, and the parent of a new one is among them. */
    WriteJournal(Collection<Path> folders, Set<Path> newFolders, Runnable beforeStep) {
        // Writes that take their folders in one order cannot wait for each other in a circle.
        TreeSet<Path> sorted = new TreeSet<>(folders);
        this.mark = new FolderMark(
                HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()),
                sorted.first(),
                sorted.stream()
                        .skip(1)
                        .map(folder -> new FolderMark.Folder(folder, newFolders.contains(folder)))
                        .toList());
        this.beforeStep = beforeStep;
    }

    List<Path> folders() {
        return mark.folders();
    }

    String stem(int file) {
        return mark.stem(Integer.toString(file));
    }

    /** Marks the next of the {@link #folders}, unless another write has it. */
    boolean claim(Path folder) throws IOException {
        Path file = FolderMark.in(folder);
        beforeStep.run();
        LockedFile claimed;
        try {
            Files.createFile(file);
            beforeStep.run();
            claimed = LockedFile.acquire(file);
        } catch (FileAlreadyExistsException | NoSuchFileException lostTheRace) {
            if (!Files.isDirectory(folder) || (Files.exists(file) && !FolderMark.isIn(folder))) {
                throw lostTheRace;
            }
            if (Files.isSymbolicLink(file)) {
                throw JournalText.damaged(file);
            }
            return false;
        }
        try {
            // An empty mark belongs to whoever locks it first.
            if (!claimed.isEmpty()) {
                return false;
            }
            fill(claimed, folder);
            lock = folder.equals(mark.first()) ? claimed : lock;
            return true;
        } finally {
            if (!claimed.equals(lock)) {
                claimed.close();
            }
        }
    }

    private void fill(LockedFile claimed, Path folder) throws IOException {
        try {
            claimed.write(mark.encode(folder));
        } catch (IOException diskFull) {
            Files.delete(FolderMark.in(folder));
            throw diskFull;
        }
    }

    /** Syncs all that was staged, and prepares the list of it. */
    void prepare(List<StagedFile> staged) throws IOException {
        List<JournalEntry> entries = new ArrayList<>();
        List<Path> unsynced = new ArrayList<>(List.of(draft()));
        for (StagedFile file : staged) {
            String after = JournalEntry.digest(file.temporary());
            entries.add(new JournalEntry(file, JournalEntry.digest(file.target()), after));
            if (!after.equals(JournalEntry.ABSENT)) {
                unsynced.add(file.temporary());
            }
        }
        beforeStep.run();
        Files.write(draft(), JournalEntry.encode(mark, entries));
        mark.others().forEach(other -> unsynced.add(FolderMark.in(other.path())));
        if (lock != null) {
            lock.sync();
        }
        Syncs.all(unsynced, folders());
    }

    private Path draft() {
        return mark.first().resolve(mark.stem("journal") + ".new");
    }

    /** From here on, the next run can complete the write. */
    void publish() throws IOException {
        beforeStep.run();
        Files.move(draft(), mark.journal(), StandardCopyOption.ATOMIC_MOVE);
        Syncs.folder(mark.first());
    }

    /**
     * Ends the write, and tells whether its traces are gone. If not, the next run sees to them.
     *
     * @param isWhole whether the files are all old or all new
     */
    boolean close(boolean isWhole) {
        try (LockedFile held = lock) {
            lock = null;
            if (held != null && isWhole) {
                if (Files.exists(mark.journal())) {
                    Syncs.all(List.of(), folders());
                }
                mark.clear(beforeStep);
            }
            return isWhole;
        } catch (IOException stuck) {
            return false;
        }
    }
}
