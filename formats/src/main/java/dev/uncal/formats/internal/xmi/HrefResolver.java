package dev.uncal.formats.internal.xmi;

import dev.uncal.formats.internal.files.FileSet;
import dev.uncal.formats.internal.files.FileSet.Redirection;
import dev.uncal.formats.internal.files.FolderDocument;
import dev.uncal.formats.internal.files.FolderGraph;
import dev.uncal.formats.internal.files.JoinedFile;
import dev.uncal.formats.internal.schema.GuardedGraph;
import dev.uncal.formats.internal.xmi.model.FeatureValue;
import dev.uncal.formats.internal.xmi.model.Fragments;
import dev.uncal.formats.internal.xmi.model.ObjectTree;
import dev.uncal.formats.internal.xmi.read.FileObjects;
import dev.uncal.formats.internal.xmi.read.SchemaLocations;
import dev.uncal.lang.diagnostic.Diagnostic;
import dev.uncal.lang.diagnostic.Span;
import dev.uncal.lang.diagnostic.UncalException;
import dev.uncal.lang.format.LinkedFiles;
import dev.uncal.lang.format.ReadSettings;
import dev.uncal.lang.format.StoredGraph;
import dev.uncal.lang.graph.Graph;
import dev.uncal.lang.graph.Label;
import io.vavr.control.Option;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the object that each {@code href} into a local file names, and reads the files on the way. */
final class HrefResolver {
    private record Opened(XmiDocument document, Fragments fragments, JoinedFile file) {
        Opened(XmiDocument document, JoinedFile file) {
            this(document, new Fragments(document.objects()), file);
        }
    }

    private final FileSet files;
    private final ReadSettings settings;
    private final HashMap<String, Opened> byName = new HashMap<>();
    private final ArrayDeque<Opened> unsearched = new ArrayDeque<>();

    private final Option<FolderGraph> folder;

    private HrefResolver(FileSet files, Option<FolderGraph> folder, ReadSettings settings) {
        this.folder = folder;
        this.files = files;
        this.settings = settings;
    }

    /** Adds the document and all that it leads to to the set, and gives what becomes of the class edge of each proxy. */
    static Int2ObjectMap<Redirection> resolve(StoredGraph document, FileSet files, ReadSettings settings) {
        HrefResolver resolver =
                new HrefResolver(files, FolderDocument.in(document).map(FolderDocument::joined), settings);
        JoinedFile first = files.add(document, "");
        for (JoinedFile file :
                resolver.folder.fold(() -> List.of(first), all -> all.files().files())) {
            if (GuardedGraph.unguarded(file.document()) instanceof XmiDocument model) {
                resolver.add(new Opened(model, file));
            }
        }
        Int2ObjectMap<Redirection> followed = new Int2ObjectOpenHashMap<>();
        while (!resolver.unsearched.isEmpty()) {
            Opened from = resolver.unsearched.remove();
            Graph graph = from.document().graph();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                String href = resolver.localHref(from.document(), graph.target(edge));
                if (href != null) {
                    followed.put(from.file().firstEdge() + edge, resolver.follow(from.document(), edge, href));
                }
            }
        }
        return followed;
    }

    private Opened add(Opened opened) {
        settings.limits().checkEdges(files.edgeCount());
        byName.put(opened.file().name(), opened);
        unsearched.add(opened);
        return opened;
    }

    private @Nullable String localHref(XmiDocument document, int node) {
        Graph graph = document.graph();
        int edge = graph.firstEdge(node);
        boolean isProxy = !document.objects().isBody(node)
                && graph.endEdge(node) == edge + 1
                && graph.label(edge).equals(Label.symbol(FeatureValue.Proxy.HREF));
        return isProxy
                        && graph.label(graph.firstEdge(graph.target(edge))) instanceof Label.Text href
                        && href.value().indexOf('#') > 0
                        && (SchemaLocations.isLocal(href.value())
                                || settings.files().maps(Fragments.fileOf(href.value())))
                ? href.value()
                : null;
    }

    private Redirection follow(XmiDocument from, int edge, String href) {
        Option<Span> place = from.placeOf(edge);
        Opened other = open(from, Fragments.fileOf(href), place);
        int object = other.fragments().resolve(href.substring(href.indexOf('#') + 1));
        if (object == ObjectTree.NONE) {
            throw UncalException.badInput(Diagnostic.at(
                    place,
                    "this refers to no object of " + other.document().text().name()));
        }
        Label type = Label.symbol(other.document().objects().type(object).name());
        return new Redirection(type, other.file().firstNode() + FileObjects.body(object));
    }

    private Opened open(XmiDocument holder, String path, Option<Span> place) {
        String from = holder.text().name();
        String route = from + '\0' + path;
        Opened opened = byName.get(folder.flatMap(all -> all.beside(from, path))
                .map(JoinedFile::name)
                .filter(byName::containsKey)
                .getOrElse(route));
        if (opened == null) {
            LinkedFiles.Linked linked = settings.files().read(from, path, place);
            opened = byName.get(linked.name());
            if (opened == null) {
                XmiDocument read = XmiDocument.read(
                        linked.name(),
                        linked.bytes(),
                        settings.withSchema(holder.objects().metamodel()));
                opened = add(new Opened(read, files.add(read, linked.name())));
            }
            byName.put(route, opened);
        }
        return opened;
    }
}
