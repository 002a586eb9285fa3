package dev.uncal.api.internal.folder;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.api.io.InterruptedWrites;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.UncalException;
import io.vavr.collection.Seq;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The files that some files and folders stand for: each once, in the order of their labels. */
public final class Listing {
    private final TreeMap<String, ListedFile> files = new TreeMap<>();
    private final Set<Path> realPaths = new HashSet<>();
    private final List<UncalException> unreadable = new ArrayList<>();
    /** The folders that were named, and those of the files that were. */
    private final Map<Path, FolderWalk> folders = new LinkedHashMap<>();

    private final int maxFiles;

    /** @param home what relative paths start from */
    public Listing(Seq<Path> operands, Path home, FileFilter filter, int maxFiles) {
        this.maxFiles = maxFiles;
        for (Path operand : operands) {
            Path place = home.resolve(operand);
            InterruptedWrites.settle(place);
            if (Files.isDirectory(place)) {
                String typed = asPrefix(operand.normalize());
                FolderWalk walk = new FolderWalk(
                        withoutDots(place), typed, operands.size() == 1 ? "" : asPrefix(operand), filter);
                folders.put(place, walk);
                walk.list(this::add, unreadable::add);
            } else {
                String label = FolderWalk.withSlashes(operand);
                String prefix = label.substring(0, label.lastIndexOf('/') + 1);
                folders.computeIfAbsent(place.resolveSibling(""), key -> new FolderWalk(key, prefix, prefix, filter));
                if (filter.admits(FolderWalk.withSlashes(operand.normalize()), "")) {
                    add(new ListedFile(label, place), ReadableFolders.realPath(place));
                }
            }
        }
    }

    private static String asPrefix(Path folder) {
        String path = FolderWalk.withSlashes(folder);
        return path.isEmpty() || path.endsWith("/") ? path : path + "/";
    }

    /** A {@code ..} after a link cannot be taken out. */
    private static Path withoutDots(Path folder) {
        return folder.toString().contains("..") ? folder : folder.normalize();
    }

    private void add(ListedFile file, Path real) {
        if (realPaths.add(real)) {
            files.put(file.label(), file);
        }
        if (files.size() > maxFiles) {
            throw UncalException.limit(Diagnostic.of("the source has more than " + maxFiles + " files")
                    .withHint("narrow it with --include or --exclude, or raise the limit with --max-files"));
        }
    }

    public List<ListedFile> files() {
        return List.copyOf(files.values());
    }

    /** Why some entries of the folders could not be looked at. */
    public List<UncalException> unreadable() {
        return Collections.unmodifiableList(unreadable);
    }

    public Set<Path> folders() {
        return Collections.unmodifiableSet(folders.keySet());
    }

    /** Whether a path leads to one of the files. */
    public boolean has(Path file) {
        return realPaths.contains(ReadableFolders.realPath(file));
    }

    /** The file with this label, which may be yet to be made; or why there can be none. */
    public Either<String, Path> fileFor(String label) {
        ListedFile listed = files.get(label);
        if (listed != null) {
            return Either.right(listed.file());
        }
        String objection = "it lies in none of the source's folders";
        try {
            for (FolderWalk folder : folders.values()) {
                for (Path file : folder.fileFor(label)) {
                    Option<String> reason = folder.objectionToNew(label);
                    if (reason.isEmpty()) {
                        return Either.right(file);
                    }
                    objection = reason.get();
                }
            }
        } catch (InvalidPathException malformed) {
            return Either.left("no file can have that name");
        }
        return Either.left(objection);
    }
}
