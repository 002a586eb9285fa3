package dev.uncal.api.internal.files;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Limits;
import dev.uncal.lang.diagnostic.UncalException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads whole files and streams, within the limit on their size. */
public final class Inputs {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

    private Inputs() {}

    public static byte[] read(Path file, Limits limits) {
        if (Files.isDirectory(file)) {
            throw FileErrors.isFolder(file.toString());
        }
        try {
            if (!Files.isRegularFile(file)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return read(in, file.toString(), limits);
                }
            }
            checkSize(file.toString(), Files.size(file), limits);
            synchronized (LockedFile.IN_THIS_PROCESS) {
                return Files.readAllBytes(file);
            }
        } catch (IOException failure) {
            throw FileErrors.reading(file.toString(), failure);
        }
    }

    public static byte[] read(InputStream in, String name, Limits limits) {
        try {
            checkSize(name, knownSize(in), limits);
            byte[] bytes = in.readNBytes((int) Math.min(limits.maxFileBytes(), LARGEST_ARRAY - 1) + 1);
            checkSize(name, bytes.length, limits);
            return bytes;
        } catch (IOException failure) {
            throw FileErrors.reading(name, failure);
        }
    }

    /** A file that is redirected to standard input tells its size, and so is refused before it fills the heap. */
    private static int knownSize(InputStream in) {
        try {
            return in.available();
        } catch (IOException cannotSeek) {
            return 0;
        }
    }

    private static void checkSize(String name, long size, Limits limits) {
        limits.checkFileBytes(name, size);
        if (size >= LARGEST_ARRAY) {
            throw UncalException.limit(Diagnostic.of(name + ": no file of 2 GiB or more can be read")
                    .withHint("split it into smaller files"));
        }
    }
}
