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
import java.util.concurrent.ThreadLocalRandom;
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

    StagedFile(Path named, Path target) {
        String unique = ".uncal-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
        this.name = named.toString();
        this.target = target;
        this.temporary = target.resolveSibling(unique + ".new");
        this.backup = target.resolveSibling(unique + ".old");
    }

    String name() {
        return name;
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
            throw FileErrors.of(
                    name,
                    "cannot write the file, since its folder is read-only",
                    "make " + target.getParent() + " writable, or write to another folder");
        }
    }

    /** Writes and syncs the content. */
    void write(FileContent content) throws IOException {
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            content.writeTo(Channels.newOutputStream(channel));
            if (model != null) {
                inherit(Files.readAttributes(model, PosixFileAttributes.class));
            }
            channel.force(true);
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
        if (written) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.delete(target);
        }
    }

    void undo() throws IOException {
        if (existed) {
            Files.move(backup, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.delete(target);
        }
    }

    /** Makes the rename survive a power cut, on systems that can sync a folder. */
    void syncFolder() {
        ifPermitted(() -> {
            try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
                folder.force(true);
            }
        });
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
