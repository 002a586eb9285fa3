package dev.uncal.formats.internal.files;

import dev.uncal.formats.internal.graph.EdgeFinder;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.GraphBuilder;
import dev.uncal.lang.graph.Label;
import dev.uncal.lang.graph.Marker;
import io.vavr.Lazy;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * The files of a {@link FileSet} below one root, which is the last node and has the last edges: one for each document,
 * labelled with its file's path. The root of a YAML stream stays in the graph, but nothing leads to it.
 */
public final class FolderGraph {
    private final FileSet files;
    private final Graph graph;
    private final Map<Label, JoinedFile> byLabel = new HashMap<>();
    private final Map<JoinedFile, Integer> firstEntries = new HashMap<>();
    private final Lazy<Map<Path, JoinedFile>> byPlace = Lazy.of(this::indexPlaces);

    FolderGraph(FileSet files) {
        this.files = files;
        GraphBuilder builder = files.join((edge, label, target) -> null);
        int root = builder.addNode();
        for (JoinedFile file : files.files()) {
            Label label = Label.symbol(file.path());
            byLabel.put(label, file);
            firstEntries.put(file, builder.edgeCount());
            for (int document : documentsOf(file)) {
                builder.addEdge(root, label, document);
            }
        }
        builder.setInput(Marker.DEFAULT, root);
        this.graph = builder.build();
    }

    public FileSet files() {
        return files;
    }

    Graph graph() {
        return graph;
    }

    public int root() {
        return files.nodeCount();
    }

    /** The top node of each of a file's documents. */
    public IntList documentsOf(JoinedFile file) {
        if (!file.document().isStream()) {
            return IntList.of(file.root());
        }
        IntList tops = new IntArrayList();
        int first = files.firstEdge(file.root());
        for (int edge = first; edge < first + files.degree(file.root()); edge++) {
            tops.add(files.target(edge));
        }
        return tops;
    }

    public int documentCount(JoinedFile file) {
        return file.document().isStream() ? files.degree(file.root()) : 1;
    }

    /** The root's edge to the first document of a file, or where that would be. */
    public int firstEntry(JoinedFile file) {
        return firstEntries.getOrDefault(file, EdgeFinder.NONE);
    }

    public Option<JoinedFile> labelled(Label label) {
        return Option.of(byLabel.get(label));
    }

    /** The file that a path leads to from the file with this name, if it is one of these. */
    public Option<JoinedFile> beside(String name, String path) {
        return Option.of(byPlace.get().get(placeOf(name).resolveSibling(path).normalize()));
    }

    private Map<Path, JoinedFile> indexPlaces() {
        Map<Path, JoinedFile> index = new HashMap<>();
        files.files().forEach(file -> index.put(placeOf(file.name()), file));
        return index;
    }

    private static Path placeOf(String name) {
        return Path.of(name).toAbsolutePath().normalize();
    }

    boolean isAtRoot(int edge) {
        return edge >= files.edgeCount();
    }

    /** The file that an old edge of the root stands for. */
    JoinedFile fileAt(int entry) {
        return files.ofNode(graph.target(entry));
    }

    /** The edge that a file has for one of this graph; {@link EdgeFinder#NONE} for the root's edge to a whole file. */
    int written(int edge) {
        if (!isAtRoot(edge)) {
            return edge;
        }
        JoinedFile file = fileAt(edge);
        return file.document().isStream() ? files.firstEdge(file.root()) + edge - firstEntry(file) : EdgeFinder.NONE;
    }
}
