package dev.uncal.api.internal.files;

import java.nio.file.Path;

/** The names of the files that are kept beside a view. */
public final class HiddenFiles {
    private HiddenFiles() {}

    /** The file in which a view's base is kept. */
    public static Path base(Path view) {
        return view.resolveSibling("." + view.getFileName() + ".base");
    }

    /** The file that tells which text of a view was put to another file than its source. */
    public static Path receipt(Path view) {
        return view.resolveSibling("." + view.getFileName() + ".put");
    }

    /** The file in which a sync keeps its state, beside a file or a folder. */
    public static Path syncState(Path left) {
        Path named = left.endsWith(".") || left.endsWith("..")
                ? left.toAbsolutePath().normalize()
                : left;
        return named.resolveSibling("." + named.getFileName() + ".sync");
    }

    /** The file that tells with which arguments a view was taken. */
    public static Path arguments(Path view) {
        return view.resolveSibling("." + view.getFileName() + ".args");
    }
}
