package dev.uncal.formats.internal.files;

import dev.uncal.lang.format.Format;
import dev.uncal.lang.format.StoredGraph;
import io.vavr.control.Either;

/** What a {@link FolderDocument} must know of the disk and of the user's options. */
public interface FolderRules {
    /** The name of the file with this label, which may be yet to be made; or why there can be no such file. */
    Either<String, String> nameOf(String label);

    /** The format of a file with a name that {@link #nameOf} gave. */
    Format formatOf(String name);

    /** Reads bytes as the folder's files are read. */
    StoredGraph read(String name, byte[] bytes);

    /** Whether files may be made, renamed and deleted. */
    boolean allowsFileChanges();
}
