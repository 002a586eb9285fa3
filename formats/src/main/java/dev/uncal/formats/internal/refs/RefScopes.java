package dev.uncal.formats.internal.refs;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.files.FolderDocument;
import dev.uncal.formats.internal.files.JoinedFile;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The files in which pointers start. Each of a set is one, except that the first may be a folder of many. */
final class RefScopes {
    /**
     * One file.
     *
     * @param name what messages call it
     * @param path empty for a source of one file, and relative to that for the others; in a folder, the same as the name
     * @param entries the edges by which a folder's root has it
     */
    record Scope(String name, String path, int root, IntList entries) {}

    private final FileSet files;
    private final Option<FolderDocument> folder;

    RefScopes(FileSet files) {
        this.files = files;
        this.folder = FolderDocument.in(files.first().document());
    }

    Scope of(int node) {
        JoinedFile file = files.ofNode(node);
        return folder.filter(all -> node < all.joined().root())
                .map(all -> inFolder(all.joined().files().ofNode(node)))
                .getOrElse(() -> new Scope(file.name(), file.path(), file.root(), IntList.of()));
    }

    /** The folder's file at a path from another file. */
    Option<Scope> beside(Scope from, String path) {
        return folder.flatMap(all -> all.joined().beside(from.name, path)).map(this::inFolder);
    }

    /** As when it is read alone, a YAML file is an array of its documents only if it has several. */
    private Scope inFolder(JoinedFile file) {
        int first = folder.get().joined().firstEntry(file);
        int count = folder.get().joined().documentCount(file);
        return new Scope(
                file.name(),
                file.name(),
                count == 1 ? files.target(first) : file.root(),
                IntArrayList.toList(IntStream.range(first, first + count)));
    }

    boolean isFolderRoot(int node) {
        return folder.exists(all -> node == all.joined().root());
    }

    /** The path of the file that an edge of the folder's root with this label stands for. */
    Option<String> pathOf(Label label) {
        return label instanceof Label.Symbol path
                ? folder.flatMap(all -> all.rules().nameOf(path.name()).toOption())
                : Option.none();
    }

    /** The path of a file that is no part of the source, and that a reference in another has led to. */
    String pathOfLinked(Scope from, RefAddress address, String name) {
        if (folder.isDefined()) {
            return name;
        }
        return address.file().startsWith("/")
                ? address.file()
                : from.path.substring(0, from.path.lastIndexOf('/') + 1) + address.file();
    }

    /** An address as a reference at another address must spell it. */
    RefAddress spelledAt(RefAddress holder, RefAddress target) {
        if (folder.isEmpty()) {
            return target;
        } else if (holder.file().equals(target.file())) {
            return new RefAddress("", target.steps());
        }
        Path from = Path.of(holder.file()).toAbsolutePath().resolveSibling("").normalize();
        String path = from.relativize(Path.of(target.file()).toAbsolutePath().normalize())
                .toString()
                .replace(File.separatorChar, '/');
        return new RefAddress(path.replace("%", "%25").replace("#", "%23").replace(" ", "%20"), target.steps());
    }
}
