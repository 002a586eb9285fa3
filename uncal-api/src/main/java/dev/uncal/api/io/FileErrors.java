package dev.uncal.api.io;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Says in the user's terms why a file could not be read or written. */
final class FileErrors {
    private FileErrors() {}

    static UncalException reading(String name, IOException cause) {
        return cause instanceof NoSuchFileException
                ? of(name, "there is no such file", "check the name and the folder")
                : UncalException.badInput(Diagnostic.of(name + ": cannot read the file: " + reason(cause)));
    }

    static UncalException writing(String name, IOException cause) {
        return cause instanceof NoSuchFileException
                ? of(name, "cannot write the file, since its folder does not exist", "create the folder first")
                : UncalException.badInput(Diagnostic.of(name + ": cannot write the file: " + reason(cause)));
    }

    static UncalException inReadOnlyFolder(String name, Path folder) {
        return of(
                name,
                "cannot write the file, since its folder is read-only",
                "make " + folder + " writable, or write to another folder");
    }

    static UncalException isFolder(String name) {
        return of(name, "this is a folder", "name a file");
    }

    static UncalException changed(String name) {
        return new UncalException(
                UncalException.Kind.CONFLICT,
                Diagnostic.of(name + ": the file has changed since it was read, so nothing was written")
                        .withHint("run the command again"));
    }

    static UncalException of(String name, String problem, String hint) {
        return UncalException.badInput(Diagnostic.of(name + ": " + problem).withHint(hint));
    }

    static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
    }
}
