package dev.uncal.api;

import dev.uncal.api.internal.files.ReadableFolders;
import dev.uncal.api.internal.folder.FileFilter;
import dev.uncal.api.internal.folder.Glob;
import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.FormatCatalog;
import io.vavr.collection.List;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Which files make up a source, and what may become of them. Immutable: each method returns a changed copy. */
public final class FolderOptions {
    /** All files of known formats that are not hidden or ignored, up to 200,000. None may be made, renamed or deleted. */
    public static final FolderOptions DEFAULT = new FolderOptions();

    // Only a copy that nobody else has seen is changed.
    Path home = Path.of("");
    int maxFiles = 200_000;
    boolean skipsUnreadable;
    boolean allowsFileChanges;
    private List<Glob> included = List.empty();
    private List<Glob> excluded = List.empty();
    private List<Path> ownFiles = List.empty();
    private FormatCatalog formats = Documents.formats();
    private boolean includesAnyName;

    private FolderOptions() {}

    private FolderOptions with(Consumer<FolderOptions> change) {
        FolderOptions copy = new FolderOptions();
        copy.home = home;
        copy.maxFiles = maxFiles;
        copy.skipsUnreadable = skipsUnreadable;
        copy.allowsFileChanges = allowsFileChanges;
        copy.included = included;
        copy.excluded = excluded;
        copy.ownFiles = ownFiles;
        copy.formats = formats;
        copy.includesAnyName = includesAnyName;
        change.accept(copy);
        return copy;
    }

    /** Takes only the files that match this glob or another included one. It is written as in {@code .gitignore}. */
    public FolderOptions withIncluded(String glob) {
        return with(copy -> copy.included = included.appendAll(FileFilter.globs(glob)));
    }

    /** Leaves out the files and folders that match this glob, even if they are included. */
    public FolderOptions withExcluded(String glob) {
        return with(copy -> copy.excluded = excluded.appendAll(FileFilter.globs(glob)));
    }

    /** Passes over this file where a folder has it, as is right for the program and the view. */
    public FolderOptions withoutFile(Path file) {
        return with(copy -> copy.ownFiles = ownFiles.prepend(file));
    }

    /** Counts the files of one more format, which {@link ReadOptions#withAddedFormat} must know too. */
    public FolderOptions withAddedFormat(Format added) {
        return with(copy -> copy.formats = formats.with(added));
    }

    /** Counts an included file even if its name tells no format, for {@link ReadOptions#withFallbackFormat}. */
    public FolderOptions includingAnyName() {
        return with(copy -> copy.includesAnyName = true);
    }

    /** Leaves out a file that cannot be read, with one of {@link SourceFiles#warnings}. */
    public FolderOptions skippingUnreadable() {
        return with(copy -> copy.skipsUnreadable = true);
    }

    /** Refuses a source of more files than this, before any is read. */
    public FolderOptions withMaxFiles(int count) {
        return with(copy -> copy.maxFiles = count);
    }

    /** Lets a put create, rename and delete files below the folder. */
    public FolderOptions withFileChanges() {
        return with(copy -> copy.allowsFileChanges = true);
    }

    /** Finds relative paths from this folder, and not from the working directory. Labels stay as they are given. */
    public FolderOptions withHome(Path folder) {
        return with(copy -> copy.home = folder);
    }

    FileFilter filter() {
        return new FileFilter(
                included,
                excluded,
                ownFiles.map(file -> ReadableFolders.realPath(home.resolve(file)))
                        .toJavaSet(),
                name -> (includesAnyName && included.nonEmpty())
                        || formats.find(name).isDefined());
    }
}
