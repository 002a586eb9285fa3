package dev.uncal.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** New content for one file, waiting in a temporary file beside it. With no content, the file is to go. */
final class StagedFile {
    private final String name;
    private final Path target;
    private final Path temporary;
    private final Path backup;
    private @Nullable Path model;
    private boolean existed;
    private boolean written;

    /** @param unique how the names of the temporary file and the backup start */
    StagedFile(Path named, Path target, String unique) {
        this.name = named.toString();
        this.target = target;
        this.temporary = target.resolveSibling(unique + ".new");
        this.backup = target.resolveSibling(unique + ".old");
    }

    String name() {
        return name;
    }

    Path target() {
        return target;
    }

    Path folder() {
        return target.resolveSibling("");
    }

    Path temporary() {
        return temporary;
    }

    Path backup() {
        return backup;
    }

    /** Makes the temporary file, which is to have the mode and owner of {@code like} if there is such a file. */
    void create(Path like) throws IOException {
        try {
            if (Files.exists(like) && Files.getFileAttributeView(like, PosixFileAttributeView.class) != null) {
                model = like;
                // Private from the start, since the model may be.
                Files.createFile(
                        temporary, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(temporary);
            }
        } catch (AccessDeniedException denied) {
            throw FileErrors.inReadOnlyFolder(name, folder());
        }
    }

    void write(FileContent content, boolean syncs) throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(channel));
            if (model != null) {
                inherit(Files.readAttributes(model, PosixFileAttributes.class));
            }
            if (syncs) {
                channel.force(true);
            }
        }
        written = true;
    }

    void copyTo(OutputStream out) throws IOException {
        Files.copy(temporary, out);
    }

    private void inherit(PosixFileAttributes like) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        ifPermitted(() -> view.setGroup(like.group()));
        ifPermitted(() -> view.setOwner(like.owner()));
        view.setPermissions(like.permissions());
    }

    /** Keeps the old file under a second name, for {@link #undo}. */
    void backUp() throws IOException {
        existed = Files.exists(target);
        if (existed && !ifPermitted(() -> Files.createLink(backup, target))) {
            Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    void install() throws IOException {
        become(temporary, written);
    }

    void undo() throws IOException {
        become(backup, existed);
    }

    /** Puts another file in the target's place, or deletes the target if it is not to exist. */
    void become(Path other, boolean exists) throws IOException {
        if (exists) {
            Files.move(other, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.delete(target);
        }
    }

    void discard() {
        ifPermitted(() -> Files.deleteIfExists(temporary));
        ifPermitted(() -> Files.deleteIfExists(backup));
    }

    private interface Step {
        void run() throws IOException;
    }

    private static boolean ifPermitted(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | UnsupportedOperationException refused) {
            return false;
        }
    }
}
