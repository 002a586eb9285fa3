package dev.uncal.api.internal.files;

import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The folders that the user opened with {@code --allow-read}. Symbolic links lead nowhere else.
 *
 * @param byUri the files and folders that the user named for URIs, with {@code --map-uri}
 */
public record ReadableFolders(List<Path> folders, Map<String, Path> byUri) {
    public static final ReadableFolders NONE = new ReadableFolders(List.empty());

    public ReadableFolders(List<Path> folders) {
        this(folders, HashMap.empty());
    }

    public ReadableFolders with(Path folder) {
        return new ReadableFolders(folders.append(folder), byUri);
    }

    public ReadableFolders with(String uri, Path place) {
        return new ReadableFolders(folders, byUri.put(uri, place));
    }

    /** The longest mapped URI that is the whole of this one, or its start up to a slash. */
    Option<String> mappingOf(String uri) {
        return byUri.keySet()
                .filter(from -> uri.equals(from) || uri.startsWith(from.endsWith("/") ? from : from + "/"))
                .maxBy(String::length);
    }

    Option<Path> fileFor(String uri) {
        return mappingOf(uri).map(from -> Path.of(byUri.get(from).get().toString(), uri.substring(from.length())));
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
        return folders.appendAll(byUri.values()).exists(folder -> real.startsWith(realPath(folder)));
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
