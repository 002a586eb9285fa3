package dev.uncal.api.internal.files;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folders that the user opened with {@code --allow-read}. Symbolic links lead nowhere else. */
public record ReadableFolders(List<Path> folders) {
    public static final ReadableFolders NONE = new ReadableFolders(List.empty());

    public ReadableFolders with(Path folder) {
        return new ReadableFolders(folders.append(folder));
    }

    public ReadableFolders checked() {
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                throw UncalException.badInput(
                        Diagnostic.of(folder + ": there is no such folder").withHint("--allow-read takes a folder"));
            }
        }
        return this;
    }

    public boolean hold(Path file) {
        Path real = realPath(file);
        return folders.exists(folder -> real.startsWith(realPath(folder)));
    }

    /** Resolves as much as exists, so that the answer for a forbidden file does not tell whether it is there. */
    public static Path realPath(Path path) {
        Path absolute = path.toAbsolutePath();
        for (Path known = absolute; known != null; known = known.getParent()) {
            if (Files.exists(known)) {
                try {
                    return known.equals(absolute)
                            ? known.toRealPath()
                            : known.toRealPath()
                                    .resolve(absolute.subpath(known.getNameCount(), absolute.getNameCount()));
                } catch (IOException vanished) {
                    break;
                }
            }
        }
        throw UncalException.badInput(Diagnostic.of(path + ": cannot tell where this path leads"));
    }
}
