package dev.uncal.api;

import dev.uncal.api.io.FileTransaction;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import java.nio.file.Path;

/** Changes to several files, which are written together or not at all. */
public final class FileChanges {
    private final Seq<FileChange> changes;

    private FileChanges(Seq<FileChange> changes) {
        this.changes = changes;
    }

    /** Those of the changes that are not empty. */
    public static FileChanges of(Seq<FileChange> changes) {
        return new FileChanges(Vector.ofAll(changes).filter(change -> !change.isEmpty()));
    }

    /** The change of each file. */
    public Seq<FileChange> each() {
        return changes;
    }

    /** Whether no file changes. */
    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The files that change. */
    public Seq<Path> paths() {
        return changes.map(FileChange::path);
    }

    /** One unified diff of all files, for {@code patch -p0}. */
    public String diff() {
        return changes.map(FileChange::diff).mkString();
    }

    /**
     * Writes all files or none.
     *
     * @throws UncalException of kind {@code CONFLICT} if one of them has changed since it was read
     */
    public void write() {
        transaction().commit();
    }

    FileTransaction transaction() {
        FileTransaction files = new FileTransaction();
        changes.forEach(change -> change.addTo(files));
        return files;
    }
}
